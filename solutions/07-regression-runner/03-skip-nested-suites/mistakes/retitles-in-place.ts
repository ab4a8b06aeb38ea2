// The longer titles are written into the caller's own tests: a new array, such
// as `flatMap` makes, holds the same objects as before.
// Fails: test leaves its input unchanged
export type Test = { title: string; skip?: boolean; run: () => unknown };
export type Suite = {
  title: string;
  skip?: boolean;
  tests: readonly (Test | Suite)[];
};

export function testsToRun(entry: Test | Suite): Test[] {
  if (entry.skip) return [];
  if (!("tests" in entry)) return [entry];
  return entry.tests.flatMap(testsToRun).map((test) => {
    test.title = `${entry.title} > ${test.title}`;
    return test;
  });
}
