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
