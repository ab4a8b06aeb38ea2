// `run` wraps the result in a new promise, as every `async` function does, so
// neither a value nor an error comes straight back.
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
