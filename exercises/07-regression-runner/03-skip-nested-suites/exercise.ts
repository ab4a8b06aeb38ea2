export type Test = { title: string; skip?: boolean; run: () => unknown };
export type Suite = {
  title: string;
  skip?: boolean;
  tests: readonly (Test | Suite)[];
};

/**
 * Repair this. It should list the tests at every depth, in order, with titles
 * such as "cart > tax > rounds". It should leave out whatever has `skip: true`,
 * and everything inside that, and must not change its input.
 */
export function testsToRun(entry: Test | Suite): Test[] {
  if (!("tests" in entry)) return [entry];
  const tests = entry.tests.filter((inner) => "run" in inner);
  for (const test of tests) test.title = `${entry.title} > ${test.title}`;
  return tests;
}
