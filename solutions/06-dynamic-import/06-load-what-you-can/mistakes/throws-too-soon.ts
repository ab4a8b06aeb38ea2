// A `load` that throws at once sinks the whole call, because it leaves no
// promise for `allSettled` or `.catch` to look at.
// Fails: test counts a load that throws at once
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
