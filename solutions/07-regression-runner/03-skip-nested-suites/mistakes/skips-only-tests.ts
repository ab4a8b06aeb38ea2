// A suite can be skipped too, and the tests inside it do not say so themselves.
// Fails: test leaves out everything inside
export type Test = { title: string; skip?: boolean; run: () => unknown };
export type Suite = {
  title: string;
  skip?: boolean;
  tests: readonly (Test | Suite)[];
};

export function testsToRun(entry: Test | Suite): Test[] {
  if (!("tests" in entry)) return entry.skip ? [] : [entry];
  return entry.tests
    .flatMap(testsToRun)
    .map((test) => ({ ...test, title: `${entry.title} > ${test.title}` }));
}
