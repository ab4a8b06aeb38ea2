// An `async` arrow always returns a new promise, and never the result itself.
// Fails: test returns the function's result as it is
// Fails: test a new promise
export type Test = { title: string; run: () => unknown };

export function testsOf(module: Record<string, unknown>): Test[] {
  return Object.entries(module).flatMap(([title, value]) =>
    title.startsWith("test") && typeof value === "function"
      ? [{ title, run: async () => value() }]
      : [],
  );
}
