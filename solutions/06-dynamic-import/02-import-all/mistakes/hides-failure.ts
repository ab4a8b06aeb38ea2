// Catching the error leaves a hole in the array and tells nobody.
// Fails: test rejects when one module
export async function importAll(
  specifiers: readonly string[],
): Promise<unknown[]> {
  return Promise.all(
    specifiers.map((specifier) => import(specifier).catch(() => undefined)),
  );
}
