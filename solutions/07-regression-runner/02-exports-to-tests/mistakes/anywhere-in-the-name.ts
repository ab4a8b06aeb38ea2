// `includes` also finds the "test" in `latest`.
// Fails: test leaves out helpers
export type Test = { title: string; run: () => unknown };

export function testsOf(module: Record<string, unknown>): Test[] {
  return Object.entries(module).flatMap(([title, value]) =>
    title.includes("test") && typeof value === "function"
      ? [{ title, run: () => value() }]
      : [],
  );
}
