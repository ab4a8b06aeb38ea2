// `test` is accepted anywhere in a name, as it is by `includes`, so a helper
// called `latest` becomes a test.
// Fails: test leaves out helpers
export type Test = { title: string; run: () => unknown };

export function testsOf(module: Record<string, unknown>): Test[] {
  return Object.entries(module).flatMap(([title, value]) =>
    title.includes("test") && typeof value === "function"
      ? [{ title, run: () => value() }]
      : [],
  );
}
