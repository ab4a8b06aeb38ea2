export type Report<T> = {
  loaded: { specifier: string; module: T }[];
  failed: { specifier: string; error: unknown }[];
};

export async function loadAvailable<T>(
  specifiers: readonly string[],
  load: (specifier: string) => Promise<T>,
): Promise<Report<T>> {
  // `async` turns a `load` that throws at once into a promise that rejects.
  const outcomes = await Promise.allSettled(
    specifiers.map(async (specifier) => load(specifier)),
  );
  // flatMap drops and reshapes in one step, while the index is still the
  // outcome's place in `specifiers`.
  const loaded = outcomes.flatMap((outcome, index) =>
    outcome.status === "fulfilled"
      ? [{ specifier: specifiers[index], module: outcome.value }]
      : [],
  );
  const failed = outcomes.flatMap((outcome, index) =>
    outcome.status === "rejected"
      ? [{ specifier: specifiers[index], error: outcome.reason }]
      : [],
  );
  return { loaded, failed };
}
