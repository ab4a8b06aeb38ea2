// The modules come back sorted, which is a steady order but not the one that
// the caller asked for.
// Fails: test without sorting or grouping
export async function importAll(
  specifiers: readonly string[],
): Promise<unknown[]> {
  return Promise.all(
    specifiers.toSorted().map((specifier) => import(specifier)),
  );
}
