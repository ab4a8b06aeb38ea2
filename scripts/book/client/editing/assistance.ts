import { autocompletion, type CompletionSource } from "@codemirror/autocomplete";
import { linter, lintKeymap } from "@codemirror/lint";
import type { Extension } from "@codemirror/state";
import { EditorView, hoverTooltip, keymap, tooltips } from "@codemirror/view";
import { element } from "../dom.ts";
import type { Completion, Hover, Span } from "../type-worker/protocol.ts";

/** What the compiler can tell an editor about its code. */
export interface Assistant {
  readonly errors: (code: string) => Promise<readonly (Span & { readonly message: string })[]>;
  readonly hover: (code: string, offset: number) => Promise<Hover | undefined>;
  readonly completions: (code: string, offset: number) => Promise<readonly Completion[]>;
}

/** Undefined while it cannot be loaded. Check then says so. */
export type GetAssistant = () => Promise<Assistant | undefined>;

const PAUSE_MS: number = 400;
const NAME: RegExp = /^[\w$]*$/;
const MARGIN: number = 8;

function underlines(assistant: GetAssistant): Extension {
  // A saved answer opens the editor by itself, and its reader may only be reading.
  let isUsed = false;
  const noteUse = EditorView.updateListener.of(({ view }) => {
    isUsed ||= view.hasFocus;
  });
  const lint = linter(
    async ({ state }) => {
      const errors = isUsed ? await (await assistant())?.errors(state.doc.toString()) : [];
      return (errors ?? []).map((error) => ({ ...error, severity: "error" }));
    },
    { delay: PAUSE_MS, needsRefresh: ({ focusChanged }) => focusChanged && !isUsed },
  );
  return [noteUse, lint];
}

function hovers(assistant: GetAssistant): Extension {
  return hoverTooltip(async (view, offset) => {
    if (!view.hasFocus) return null;
    const hover = await (await assistant())?.hover(view.state.doc.toString(), offset);
    if (!hover) return null;
    const about = hover.about === "" ? [] : [element("p", {}, hover.about)];
    const dom = element("div", { class: "hover" }, element("code", {}, hover.signature), ...about);
    return { pos: hover.from, end: hover.to, create: () => ({ dom }) };
  });
}

function completing(assistant: GetAssistant): CompletionSource {
  return async (context) => {
    const word = context.matchBefore(/[\w$]*/);
    const isMember = context.matchBefore(/[^.\d]\.[\w$]*/) !== null;
    if (!word || (word.text === "" && !isMember && !context.explicit) || /^\d/.test(word.text))
      return null;
    const found = await (await assistant())?.completions(context.state.doc.toString(), context.pos);
    const options = (found ?? [])
      .filter(({ name }) => NAME.test(name))
      .map(({ name, kind, rank }) => ({ label: name, detail: kind, boost: -rank }));
    return { from: word.from, options, validFor: NAME };
  };
}

/** Underlined type errors, hover and completion. */
export function assistance(assistant: GetAssistant): Extension {
  return [
    underlines(assistant),
    hovers(assistant),
    autocompletion({ override: [completing(assistant)], icons: false }),
    keymap.of(lintKeymap),
    tooltips({
      tooltipSpace: () => {
        const { clientWidth, clientHeight } = document.documentElement;
        return { top: 0, left: MARGIN, right: clientWidth - MARGIN, bottom: clientHeight };
      },
    }),
  ];
}
