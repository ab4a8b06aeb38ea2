// A failed import is swallowed, so the promise resolves with a gap where a
// module should be and nobody hears of the error.
// Fails: test rejects when one module
export async function importAll(
  specifiers: readonly string[],
): Promise<unknown[]> {
  return Promise.all(
    specifiers.map((specifier) => import(specifier).catch(() => undefined)),
  );
}
