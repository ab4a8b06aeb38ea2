import { isDeepStrictEqual } from "node:util";
import type { Verdicts } from "../check/sandbox/judge.ts";
import { countTests, type Problem, type TestResult, type Verdict } from "../verdict/verdict.ts";
import type { Mark } from "./gradebook.ts";

type Outcome = Pick<Verdict, "id" | "status" | "tests" | "problems"> & Pick<Mark, "hiddenFailed">;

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

function undiagnosed({ diagnosis, ...problem }: Problem): Problem {
  return problem;
}

/** Both verdicts as one. What only the hidden tests found is marked, and comes last. */
export function joined({ visible, hidden }: Verdicts): Outcome {
  if (!hidden) return visible;
  const isNew = (problem: Problem): boolean =>
    !visible.problems.some((each) => isDeepStrictEqual(undiagnosed(each), undiagnosed(problem)));
  const found = hidden.problems.filter(isNew).map((problem) => ({ ...problem, hidden: true }));
  return {
    id: visible.id,
    status: visible.status === "passed" ? hidden.status : visible.status,
    tests: [...visible.tests, ...hidden.tests],
    problems: [...visible.problems, ...found],
    // A type error, or an error while loading, counts as one.
    hiddenFailed: Math.max(countTests(hidden.tests).failed, Number(found.length > 0)) || undefined,
  };
}

/** `starter` is given only when partial credit is. */
export function markOf(verdict: Outcome, points: number, starter?: readonly TestResult[]): Mark {
  const { id, status, tests, problems, hiddenFailed } = verdict;
  const share = starter && status === "failed" ? partialCredit(verdict, starter) : 0;
  return {
    id,
    status,
    score: status === "passed" ? points : Math.floor(100 * points * share + 1e-9) / 100,
    tests: countTests(tests),
    hiddenFailed,
    failedTests: [...new Set(problems.flatMap(({ test }) => test ?? []))],
    problems: problems.slice(0, KEPT_PROBLEMS),
  };
}
