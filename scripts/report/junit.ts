import { type Problem, problemText, type Verdict } from "../check/verdict.ts";
import { escapeMarkup } from "../system/markup.ts";
import { placeText } from "./verdict-text.ts";

export interface Suite {
  readonly name: string;
  readonly verdict: Verdict;
  /** An untouched exercise that does not count as a failure. */
  readonly skipped: boolean;
}

interface TestCase {
  readonly name: string;
  readonly problem?: Problem;
}

/** One case for each test, and one for each problem that belongs to no failed test. */
function casesOf({ tests, problems, file }: Verdict): readonly TestCase[] {
  const notRun: Problem = {
    kind: "test",
    message: "Not run, because of an earlier problem.",
    file,
  };
  const ofTests = tests.map(({ title, passed }) => ({
    name: title,
    problem: passed
      ? undefined
      : (problems.find(({ test, kind }) => test === title && kind !== "type") ?? notRun),
  }));
  const others = problems.filter((problem) => !ofTests.some((each) => each.problem === problem));
  return [
    ...ofTests,
    ...others.map((problem) => ({ name: `${problem.kind}: ${placeText(problem)}`, problem })),
  ];
}

function attributes(values: Readonly<Record<string, string | number>>): string {
  return Object.entries(values)
    .map(([name, value]) => ` ${name}="${escapeMarkup(String(value))}"`)
    .join("");
}

function counts(suites: readonly Suite[]): Readonly<Record<string, number>> {
  const cases = suites.flatMap(({ verdict, skipped }) =>
    casesOf(verdict).map(({ problem }) => ({ problem, skipped })),
  );
  return {
    tests: cases.length,
    failures: cases.filter(({ problem, skipped }) => problem && !skipped).length,
    errors: 0,
  };
}

function caseXml({ name, problem }: TestCase, suite: Suite): string {
  const open = `    <testcase${attributes({ name, classname: suite.name, file: suite.verdict.file })}`;
  if (suite.skipped) return `${open}><skipped message="Not started"/></testcase>`;
  if (!problem) return `${open}/>`;
  const text = escapeMarkup(`${placeText(problem)}\n${problemText(problem)}`);
  return `${open}><failure${attributes({ type: problem.kind, message: problem.message })}>${text}</failure></testcase>`;
}

export function junitXml(suites: readonly Suite[]): string {
  const lines = suites.flatMap((suite) => {
    const cases = casesOf(suite.verdict);
    return [
      `  <testsuite${attributes({ name: suite.name, ...counts([suite]), skipped: suite.skipped ? cases.length : 0 })}>`,
      ...cases.map((each) => caseXml(each, suite)),
      "  </testsuite>",
    ];
  });
  const open = `<testsuites${attributes({ name: "foldlings", ...counts(suites) })}>`;
  return ['<?xml version="1.0" encoding="UTF-8"?>', open, ...lines, "</testsuites>", ""].join("\n");
}
