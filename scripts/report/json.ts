import { resultOf } from "../kit/recorder.ts";
import type { Trace } from "../trace/trace.ts";
import { countStatuses, countTests, problemText, type Verdict } from "../verdict/verdict.ts";

function exerciseJson(verdict: Verdict): object {
  const { id, number, chapter, status, file, printed, outputCut } = verdict;
  return {
    id,
    number,
    chapter,
    status,
    file,
    tests: countTests(verdict.tests),
    results: verdict.tests,
    problems: verdict.problems.map((problem) => {
      const { kind, file, line, column, test } = problem;
      return { kind, message: problemText(problem), file, line, column, test };
    }),
    diagnosis: verdict.problems[0]?.diagnosis,
    output: printed.map(({ text }) => text).join(""),
    outputCut,
    warnings: verdict.warnings,
  };
}

export function checkJson(verdicts: readonly Verdict[]): string {
  return JSON.stringify(
    { format: 1, summary: countStatuses(verdicts), exercises: verdicts.map(exerciseJson) },
    null,
    2,
  );
}

export function traceJson({ call, result, cut, steps, problem }: Trace): string {
  const plain = steps.map((step) => {
    const { name, line, depth, args, kind, file } = step;
    return { name, line, depth, args, result: resultOf(step), kind, file };
  });
  const whole = { format: 1, call, result, cut, steps: plain };
  return JSON.stringify({ ...whole, problem: problem && problemText(problem) }, null, 2);
}
