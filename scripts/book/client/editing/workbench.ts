import type { Compiler, SourceFiles } from "../../data.ts";
import { button, element, reporting, toolsOf } from "../dom.ts";
import type { Setting } from "../judging/assistant.ts";
import type { Ask } from "../judging/types.ts";
import { load, loadBundle, settings } from "../load.ts";
import { addCopyButton } from "../reading/copy.ts";
import type { Backup } from "../saving/answers.ts";
import type { Assistant } from "./assistance.ts";
import type { Editor } from "./editor.ts";
import { resetButtons } from "./reset.ts";

type Runner = typeof import("../judging/runner.ts");

export type Placing = Omit<Setting, "files">;

interface Tools {
  readonly runner: Runner;
  readonly files: SourceFiles;
  readonly ask: Ask;
}

export interface Run extends Tools {
  readonly code: string;
  readonly result: HTMLElement;
  /** Aborted when a newer run takes this one's place. */
  readonly signal: AbortSignal;
}

export type Action = (run: Run) => Promise<void>;

export interface Bench {
  readonly action?: { readonly label: string; readonly run: Action };
  /** Gets a button before the main one. */
  readonly second?: Bench["action"];
  /** Where the code stands among the files. Without it, the editor knows nothing of types. */
  readonly setting?: (files: SourceFiles) => Placing;
  /** Code from an earlier visit, to show in place of the page's own. */
  readonly saved?: string;
  readonly backup?: Backup;
  readonly onChange?: (code: string) => void;
  readonly numbered?: boolean;
}

export interface Workbench {
  /** Puts other code in the editor, as one step that can be undone. */
  readonly show: (code: string) => void;
  /** Runs the main action, or another. */
  readonly run: (other?: Action) => void;
}

/** One compiler serves every editor on the page. */
let ask: Ask | undefined;

async function loadTools(): Promise<Tools> {
  const [runner, files] = await Promise.all([
    loadBundle("runner"),
    load<SourceFiles>(settings.code ?? ""),
  ]);
  ask ??= runner.connectCompiler(() => load<Compiler>(settings.compiler));
  return { runner, files, ask };
}

/** Makes a listing editable and runnable. The editor and the runner load on first use. */
export function openWorkbench(
  figure: HTMLElement,
  { action, second, setting, saved, backup, onChange, numbered = false }: Bench,
): Workbench {
  const listing = figure.querySelector("pre") ?? figure.appendChild(element("pre"));
  const original = `${listing.textContent}\n`.slice(0, numbered ? undefined : -1);
  const result = element("div", { class: "result", role: "status" });
  let code = saved ?? original;
  let editor: Promise<Editor> | undefined;
  let current: AbortController | undefined;

  async function assistant(): Promise<Assistant | undefined> {
    const tools = setting && (await loadTools().catch(() => undefined));
    if (!tools) return undefined;
    return tools.runner.assistantFor({ ...setting(tools.files), files: tools.files }, tools.ask);
  }

  async function startEditor(): Promise<Editor> {
    const { createEditor } = await loadBundle("editor").catch((error: unknown) => {
      editor = undefined;
      throw error;
    });
    const label = `Code of ${figure.dataset.file}. Press Escape, then Tab, to leave.`;
    const made = createEditor({ code, label, numbered, assistant, onRun: run, onChange: changed });
    listing.replaceWith(made.element);
    editButton.replaceWith(
      ...resetButtons(
        {
          original,
          current: () => code,
          replace: (next) => {
            made.replace(next);
            made.focus();
          },
        },
        backup,
      ),
    );
    return made;
  }

  function changed(next: string): void {
    code = next;
    result.classList.add("stale");
    onChange?.(next);
  }

  function withEditor(use: (editor: Editor) => void): Promise<void> {
    editor ??= startEditor();
    const starting = editor;
    return reporting(result, async () => use(await starting));
  }

  async function run(act: Action | undefined = action?.run): Promise<void> {
    if (!act) return;
    current?.abort();
    current = new AbortController();
    const { signal } = current;
    result.classList.remove("stale");
    result.replaceChildren(element("p", { class: "quiet" }, "Running…"));
    result.ariaBusy = "true";
    await reporting(result, async () => {
      const checked = code;
      const tools = await loadTools();
      if (!signal.aborted) await act({ ...tools, code: checked, result, signal });
    });
    if (!signal.aborted) result.ariaBusy = "false";
  }

  const editButton = button("Edit", () => withEditor((each) => each.focus()));
  listing.after(result);
  listing.addEventListener("click", ({ clientX: x, clientY: y }) => {
    // A drag that selects some code is not a wish to edit it.
    if (getSelection()?.isCollapsed !== false) withEditor((each) => each.focus({ x, y }));
  });
  addCopyButton(figure, () => code);
  toolsOf(figure).append(
    editButton,
    ...(second ? [button(second.label, () => run(second.run))] : []),
    ...(action ? [button(action.label, () => run(), "primary")] : []),
  );
  if (saved !== undefined) withEditor(() => {});
  return {
    run,
    show(next) {
      code = next;
      withEditor((each) => each.replace(code));
    },
  };
}
