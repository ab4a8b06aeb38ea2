// `run` calls the function but drops its result, so the runner would have no
// promise to wait for when a test is async.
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
