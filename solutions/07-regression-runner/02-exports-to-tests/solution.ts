export type Test = { title: string; run: () => unknown };

export function testsOf(module: Record<string, unknown>): Test[] {
  // The check and the call share one callback, so `value` stays narrowed.
  return Object.entries(module).flatMap(([title, value]) =>
    title.startsWith("test") && typeof value === "function"
      ? [{ title, run: () => value() }]
      : [],
  );
}
