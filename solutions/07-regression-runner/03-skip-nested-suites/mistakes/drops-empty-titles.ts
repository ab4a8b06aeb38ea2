// `filter(Boolean)` removes an empty title, and one level goes with it.
// Fails: test keeps every title as it is written
export type Test = { title: string; skip?: boolean; run: () => unknown };
export type Suite = {
  title: string;
  skip?: boolean;
  tests: readonly (Test | Suite)[];
};

export function testsToRun(entry: Test | Suite): Test[] {
  if (entry.skip) return [];
  if (!("tests" in entry)) return [entry];
  return entry.tests.flatMap(testsToRun).map((test) => ({
    ...test,
    title: [entry.title, test.title].filter(Boolean).join(" > "),
  }));
}
