// Each test is called while the list is being made, so `run` holds its result
// and not something to call later.
// Fails: test runs nothing until
export type Test = { title: string; run: () => unknown };

export function testsOf(module: Record<string, unknown>): Test[] {
  return Object.entries(module).flatMap(([title, value]) =>
    title.startsWith("test") && typeof value === "function"
      ? [{ title, run: value() }]
      : [],
  );
}
