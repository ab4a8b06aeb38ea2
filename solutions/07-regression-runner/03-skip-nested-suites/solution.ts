export type Test = { title: string; skip?: boolean; run: () => unknown };
export type Suite = {
  title: string;
  skip?: boolean;
  tests: readonly (Test | Suite)[];
};

export function testsToRun(entry: Test | Suite): Test[] {
  // Every entry passes through here, so one check covers every depth.
  if (entry.skip) return [];
  if (!("tests" in entry)) return [entry];
  return entry.tests
    .flatMap(testsToRun)
    .map((test) => ({ ...test, title: `${entry.title} > ${test.title}` }));
}
