import { element } from "../dom.ts";
import { showProgress } from "../reading/progress.ts";
import { backupOf, saveAnswer, savedAnswer } from "../saving/storage.ts";
import { openWorkbench, type Run } from "./workbench.ts";

const NOT_KEPT: string =
  "This browser is not keeping your answer. Copy or download it before you leave the page.";

export function addAnswer(figure: HTMLElement): void {
  const { id = "", file = "", tests } = figure.dataset;
  const warning = element("p", { class: "terminal advice", role: "alert" }, NOT_KEPT);
  let edits = 0;

  function save(code: string, passed: boolean): void {
    if (saveAnswer(id, { code, passed })) warning.remove();
    else if (!warning.isConnected) figure.append(warning);
    showProgress();
  }

  async function check({ runner, files, code, result, signal }: Run): Promise<void> {
    const editsBefore = edits;
    const { passed, nodes } = await runner.checkAnswer(
      { files, file, text: code, signal },
      id,
      tests ?? "",
    );
    if (signal.aborted) return;
    result.replaceChildren(...nodes);
    // What was typed during the run is newer, and has not been checked.
    if (edits === editsBefore && (passed || savedAnswer(id))) save(code, passed);
  }

  openWorkbench(figure, {
    action: tests === undefined ? undefined : { label: "Check", run: check },
    saved: savedAnswer(id)?.code,
    backup: backupOf(id),
    numbered: true,
    onChange(code) {
      edits++;
      save(code, false);
    },
  });
}
