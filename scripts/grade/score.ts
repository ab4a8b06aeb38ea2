import { countTests, type TestResult, type Verdict } from "../verdict/verdict.ts";
import type { Mark } from "./gradebook.ts";

const KEPT_PROBLEMS: number = 5;

/** The share of the points earned by an answer that did not pass. */
export function partialCredit(
  { tests, problems }: Pick<Verdict, "tests" | "problems">,
  starter: readonly TestResult[],
): number {
  // Breaking a rule is usually the short cut that the exercise is about.
  if (problems.some(({ kind }) => kind !== "test" && kind !== "type")) return 0;
  const counted = tests.filter((_, index) => !starter[index]?.passed);
  const { passed, failed } = countTests(counted);
  // Something else is wrong, such as a type, and counts as one failed test. Only a pass earns it all.
  return passed / (passed + Math.max(1, failed));
}

/** `starter` is given only when partial credit is. */
export function markOf(
  verdict: Pick<Verdict, "id" | "status" | "tests" | "problems">,
  points: number,
  starter?: readonly TestResult[],
): Mark {
  const { id, status, tests, problems } = verdict;
  const share = starter && status === "failed" ? partialCredit(verdict, starter) : 0;
  return {
    id,
    status,
    score: status === "passed" ? points : Math.floor(100 * points * share + 1e-9) / 100,
    tests: countTests(tests),
    failedTests: [...new Set(problems.flatMap(({ test }) => test ?? []))],
    problems: problems.slice(0, KEPT_PROBLEMS),
  };
}
