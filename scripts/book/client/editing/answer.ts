import { button, element, reporting } from "../dom.ts";
import type { Brief } from "../judging/page-judge.ts";
import { showProgress } from "../reading/progress.ts";
import {
  backupOf,
  displaced,
  saveAnswer,
  savedAnswer,
  setDisplaced,
  standingOf,
} from "../saving/answers.ts";
import { callForm } from "../tracing/controls.ts";
import { type Action, openWorkbench, type Run } from "./workbench.ts";

const NOT_KEPT: string =
  "This browser is not keeping your answer, as its storage is full or blocked. Copy or download it before you leave the page.";
const TWO_VERSIONS: string = "This answer was changed in another tab too. Both versions are kept. ";

function confirmLeaving(event: Event): void {
  event.preventDefault();
}

export function addAnswer(figure: HTMLElement): void {
  const { id = "", file = "", stamp = "", tests } = figure.dataset;
  const brief: Omit<Brief, "files"> = {
    ...JSON.parse(figure.dataset.brief ?? "{}"),
    id,
    file,
    tests,
  };
  const warning = element("p", { class: "terminal advice", role: "alert" }, NOT_KEPT);
  const conflict = element("p", { class: "terminal advice", role: "alert" }, TWO_VERSIONS);
  /** The saved code as this tab last saw it. Anything else in storage is another tab's. */
  let known = savedAnswer(id)?.code;

  function showWhen(isShown: boolean, notice: HTMLElement): void {
    if (!isShown) notice.remove();
    else if (!notice.isConnected) figure.append(notice);
  }

  function save(code: string, passed: boolean): void {
    const stored = savedAnswer(id)?.code;
    if (stored !== undefined && stored !== known && stored !== code)
      setDisplaced(id, [...displaced(id), stored]);
    known = code;
    const isKept = saveAnswer(id, { code, passed, stamp });
    (isKept ? removeEventListener : addEventListener)("beforeunload", confirmLeaving);
    showWhen(!isKept, warning);
    showWhen(displaced(id).length > 0, conflict);
    showProgress();
  }

  async function check({ runner, files, code, result, ask, signal }: Run): Promise<void> {
    const verdict = await runner.checkAnswer({ ...brief, files }, code, ask, signal);
    if (signal.aborted) return;
    result.replaceChildren(...runner.verdictView(verdict));
    // What was typed during the run, here or in another tab, is newer and has not been checked.
    if (savedAnswer(id)?.code === code) save(code, verdict.status === "passed");
  }

  function tracing(call?: string): Action {
    return async ({ runner, files, code, result, signal }) => {
      const shown = element("div", { class: "traced" });
      await reporting(shown, async () => {
        const trace = await runner.traceInPage({ ...brief, files }, code, call, signal);
        shown.append(...runner.traceView(trace, code));
      });
      if (signal.aborted) return;
      const form = callForm(call ?? "", (next) => bench.run(tracing(next)));
      result.replaceChildren(form, shown);
      if (call !== undefined) form.querySelector("input")?.focus({ preventScroll: true });
    };
  }

  const bench = openWorkbench(figure, {
    action: tests === undefined ? undefined : { label: "Check", run: check },
    second: tests === undefined ? undefined : { label: "Trace", run: tracing() },
    setting: tests === undefined ? undefined : () => ({ file, tests, before: "", after: "" }),
    saved: known,
    backup: backupOf(id),
    numbered: true,
    onChange: (code) => code !== known && save(code, false),
  });

  function followOtherTabs(): void {
    const stored = savedAnswer(id)?.code;
    showWhen(displaced(id).length > 0, conflict);
    if (stored === undefined || stored === known) return;
    known = stored;
    bench.show(stored);
  }

  conflict.append(
    button("Show the other", () => {
      const [other, ...rest] = displaced(id);
      if (other === undefined) return;
      setDisplaced(id, [...rest, known ?? ""]);
      bench.show(other);
    }),
    button("Keep only this one", () => {
      setDisplaced(id, []);
      conflict.remove();
    }),
  );
  followOtherTabs();
  // A tab that was asleep has missed its storage events.
  for (const event of ["storage", "pageshow", "focus"]) addEventListener(event, followOtherTabs);
  if (standingOf(id, stamp) === "stale") bench.run();
}
