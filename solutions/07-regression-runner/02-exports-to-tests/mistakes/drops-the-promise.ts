// Without `return`, the runner cannot wait for an async test.
// Fails: test returns the function's result
export type Test = { title: string; run: () => unknown };

export function testsOf(module: Record<string, unknown>): Test[] {
  return Object.entries(module).flatMap(([title, value]) =>
    title.startsWith("test") && typeof value === "function"
      ? [
          {
            title,
            run: () => {
              value();
            },
          },
        ]
      : [],
  );
}
