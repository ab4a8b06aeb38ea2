// `skip` is honoured on tests but not on suites, and the tests inside a skipped
// suite carry no mark of their own.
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
