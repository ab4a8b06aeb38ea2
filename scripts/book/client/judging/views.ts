import picocolors from "picocolors";
import { KB, OUTPUT_LIMIT } from "../../../limits.ts";
import { otherProblems, placeText, printedLines } from "../../../report/verdict-text.ts";
import { plural } from "../../../system/text.ts";
import type { RunLog } from "../../../verdict/run-log.ts";
import { countTests, type Problem, remarksOn, type Verdict } from "../../../verdict/verdict.ts";
import { element } from "../dom.ts";

export function problemView(problem: Problem): HTMLElement {
  const { message, file, details = [] } = problem;
  const place = placeText({ ...problem, file: file.split("/").at(-1) ?? file });
  const rows = details.flatMap(([label, text]) => [
    element("dt", {}, label),
    element("dd", { "data-label": label }, text),
  ]);
  return element(
    "div",
    { class: "problem" },
    element(
      "p",
      {},
      element("strong", {}, message),
      " ",
      element("span", { class: "quiet" }, place),
    ),
    ...(rows.length > 0 ? [element("dl", {}, ...rows)] : []),
    ...remarksOn(problem).map((remark) => element("p", { class: "advice" }, remark)),
  );
}

export function printedView(text: string): readonly HTMLElement[] {
  return text === "" ? [] : [element("pre", { class: "printed", tabindex: "0" }, text)];
}

export function outputView({ printed, outputCut }: RunLog): readonly HTMLElement[] {
  return [
    ...printedView(printed.map(({ text }) => text).join("")),
    ...(outputCut
      ? [element("p", { class: "quiet" }, `The output was cut at ${OUTPUT_LIMIT / KB} KB.`)]
      : []),
  ];
}

function summary({ tests, status }: Verdict): string {
  const { passed, failed } = countTests(tests);
  const allPass = tests.length === 1 ? "The test passes" : `All ${tests.length} tests pass`;
  if (status === "passed") return `✓ ${allPass}, and the types check`;
  if (tests.length === 0) return "✗ The tests could not run";
  return failed === 0
    ? "✗ Not done yet, though no test fails"
    : `✗ ${passed} of ${plural(tests.length, "test")} passed`;
}

/** One problem first, as in the terminal, with the others folded away. */
export function verdictView(verdict: Verdict): readonly HTMLElement[] {
  const problems = verdict.problems.map(problemView);
  const others = otherProblems(verdict);
  return [
    element("p", { class: `verdict ${verdict.status}` }, summary(verdict)),
    ...problems.slice(0, 1),
    ...printedView(printedLines(verdict, picocolors.createColors(false)).join("\n")),
    ...(others
      ? [element("details", {}, element("summary", {}, others), ...problems.slice(1))]
      : []),
  ];
}
