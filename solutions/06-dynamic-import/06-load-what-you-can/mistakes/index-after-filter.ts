// Results are paired with the wrong specifiers, because after a `filter` an
// index is a place in the shorter array.
// Fails: test names the right module
export type Report<T> = {
  loaded: { specifier: string; module: T }[];
  failed: { specifier: string; error: unknown }[];
};

export async function loadAvailable<T>(
  specifiers: readonly string[],
  load: (specifier: string) => Promise<T>,
): Promise<Report<T>> {
  const outcomes = await Promise.allSettled(
    specifiers.map((specifier) => load(specifier)),
  );
  return {
    loaded: outcomes
      .filter((outcome) => outcome.status === "fulfilled")
      .map(({ value }, i) => ({ specifier: specifiers[i], module: value })),
    failed: outcomes
      .filter((outcome) => outcome.status === "rejected")
      .map(({ reason }, i) => ({ specifier: specifiers[i], error: reason })),
  };
}
