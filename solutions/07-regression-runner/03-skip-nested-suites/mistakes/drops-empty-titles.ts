// An empty title is skipped along with its separator, as happens when titles
// are tested for truthiness: `""` is falsy.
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
