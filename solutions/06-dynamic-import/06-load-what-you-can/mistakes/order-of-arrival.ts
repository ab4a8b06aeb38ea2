// Entries are added to the lists as their loads finish, so a quick one
// overtakes a slow one.
// Fails: test keeps the order given
export type Report<T> = {
  loaded: { specifier: string; module: T }[];
  failed: { specifier: string; error: unknown }[];
};

export async function loadAvailable<T>(
  specifiers: readonly string[],
  load: (specifier: string) => Promise<T>,
): Promise<Report<T>> {
  const report: Report<T> = { loaded: [], failed: [] };
  await Promise.all(
    specifiers.map((specifier) =>
      load(specifier)
        .then((module) => report.loaded.push({ specifier, module }))
        .catch((error) => report.failed.push({ specifier, error })),
    ),
  );
  return report;
}
