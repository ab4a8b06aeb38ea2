import { escapeMarkup } from "../system/markup.ts";
import { type Problem, problemText, type Verdict } from "../verdict/verdict.ts";
import { placeText } from "./verdict-text.ts";

export interface TestCase {
  readonly name: string;
  readonly problem?: Problem;
  readonly skipped?: boolean;
  readonly seconds?: number;
}

export interface Suite {
  readonly name: string;
  readonly cases: readonly TestCase[];
}

/** One case for each test, and one for each problem that belongs to no failed test. */
export function verdictSuite(
  { id, chapter, tests, problems, file, seconds }: Verdict,
  skipped: boolean,
): Suite {
  const notRun: Problem = {
    kind: "test",
    message: "Not run, because of an earlier problem.",
    file,
  };
  const ofTests = tests.map(({ title, passed }, index) => ({
    name: title,
    seconds: seconds?.[index],
    problem: passed
      ? undefined
      : (problems.find(({ test, kind }) => test === title && kind !== "type") ?? notRun),
  }));
  const others = problems
    .filter((problem) => !ofTests.some((each) => each.problem === problem))
    .map((problem) => ({ name: `${problem.kind}: ${placeText(problem)}`, problem }));
  return {
    name: `${chapter}.${id}`,
    cases: [...ofTests, ...others].map((each) => (skipped ? { name: each.name, skipped } : each)),
  };
}

function attributes(values: Readonly<Record<string, string | number>>): string {
  return Object.entries(values)
    .map(([name, value]) => ` ${name}="${escapeMarkup(String(value))}"`)
    .join("");
}

function counts(cases: readonly TestCase[]): Readonly<Record<string, number>> {
  return {
    tests: cases.length,
    failures: cases.filter(({ problem }) => problem).length,
    errors: 0,
  };
}

function timeOf(cases: readonly TestCase[]): string {
  return cases.reduce((sum, { seconds = 0 }) => sum + seconds, 0).toFixed(3);
}

function caseXml(each: TestCase, classname: string): string {
  const { name, problem, skipped } = each;
  const open = `    <testcase${attributes({ name, classname, time: timeOf([each]) })}`;
  if (skipped) return `${open}><skipped message="Not started"/></testcase>`;
  if (!problem) return `${open}/>`;
  const text = escapeMarkup(`${placeText(problem)}\n${problemText(problem)}`);
  return `${open}><failure${attributes({ type: problem.kind, message: problem.message })}>${text}</failure></testcase>`;
}

export function junitXml(suites: readonly Suite[]): string {
  const lines = suites.flatMap(({ name, cases }) => [
    `  <testsuite${attributes({ name, ...counts(cases), skipped: cases.filter(({ skipped }) => skipped).length, time: timeOf(cases) })}>`,
    ...cases.map((each) => caseXml(each, name)),
    "  </testsuite>",
  ]);
  const all = suites.flatMap(({ cases }) => cases);
  const open = `<testsuites${attributes({ name: "foldlings", ...counts(all), time: timeOf(all) })}>`;
  return ['<?xml version="1.0" encoding="UTF-8"?>', open, ...lines, "</testsuites>", ""].join("\n");
}
