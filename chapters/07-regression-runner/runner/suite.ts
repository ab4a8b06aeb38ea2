// #region types
export type Test = { title: string; run: () => unknown };
export type Suite = { title: string; tests: readonly (Test | Suite)[] };
// #endregion

// #region to-suite
export function toSuite(title: string, module: { tests?: unknown }): Suite {
  if (!Array.isArray(module.tests)) {
    throw new Error("it exports no array named tests");
  }
  return { title, tests: module.tests };
}
// #endregion

// #region broken
export function brokenSuite(title: string, error: unknown): Suite {
  const run = () => {
    throw error;
  };
  return { title, tests: [{ title: "loads", run }] };
}
// #endregion

// #region all-tests
export function allTests(entry: Test | Suite): Test[] {
  if (!("tests" in entry)) return [entry];
  return entry.tests
    .flatMap(allTests)
    .map((test) => ({ ...test, title: `${entry.title} > ${test.title}` }));
}
// #endregion
