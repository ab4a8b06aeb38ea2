import { closeBrackets, closeBracketsKeymap } from "@codemirror/autocomplete";
import {
  defaultKeymap,
  history,
  historyKeymap,
  indentWithTab,
  isolateHistory,
} from "@codemirror/commands";
import { javascript } from "@codemirror/lang-javascript";
import {
  bracketMatching,
  HighlightStyle,
  indentOnInput,
  syntaxHighlighting,
} from "@codemirror/language";
import { EditorView, keymap, lineNumbers } from "@codemirror/view";
import { tags } from "@lezer/highlight";
import { assistance, type GetAssistant } from "./assistance.ts";

export interface EditorOptions {
  readonly code: string;
  readonly label: string;
  readonly numbered: boolean;
  readonly assistant: GetAssistant;
  readonly onChange: (code: string) => void;
  readonly onRun: () => void;
}

export interface Editor {
  readonly element: HTMLElement;
  readonly focus: (point?: { readonly x: number; readonly y: number }) => void;
  /** One step in the history, so that it can be undone. */
  readonly replace: (code: string) => void;
}

/** The classes that the build gives to code, so that a listing keeps its look when it is opened. */
const ROLES: HighlightStyle = HighlightStyle.define([
  { tag: [tags.keyword, tags.operator, tags.function(tags.punctuation)], class: "t-keyword" },
  { tag: [tags.string, tags.regexp], class: "t-string" },
  { tag: tags.comment, class: "t-comment" },
  { tag: [tags.number, tags.bool, tags.null, tags.typeName], class: "t-constant" },
  {
    tag: [tags.variableName, tags.propertyName, tags.definition(tags.variableName)].map(
      tags.function,
    ),
    class: "t-function",
  },
]);

export function createEditor({
  code,
  label,
  numbered,
  assistant,
  onChange,
  onRun,
}: EditorOptions): Editor {
  const run = (): boolean => {
    onRun();
    return true;
  };
  const view = new EditorView({
    doc: code,
    extensions: [
      numbered ? lineNumbers() : [],
      history(),
      indentOnInput(),
      bracketMatching(),
      closeBrackets(),
      javascript({ typescript: true }),
      syntaxHighlighting(ROLES),
      assistance(assistant),
      keymap.of([
        { key: "Mod-Enter", run },
        ...closeBracketsKeymap,
        ...defaultKeymap,
        ...historyKeymap,
        indentWithTab,
      ]),
      EditorView.contentAttributes.of({ "aria-label": label, tabindex: "0" }),
      EditorView.updateListener.of(
        ({ docChanged, state }) => docChanged && onChange(state.doc.toString()),
      ),
    ],
  });
  return {
    element: view.dom,
    focus(point) {
      if (point) view.dispatch({ selection: { anchor: view.posAtCoords(point, false) } });
      view.focus();
    },
    replace(insert) {
      const changes = { from: 0, to: view.state.doc.length, insert };
      view.dispatch({ changes, annotations: isolateHistory.of("full") });
    },
  };
}
