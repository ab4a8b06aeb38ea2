// `map` does not wait, and `async` does not look inside an array.
// Fails: test gives modules, not promises
export async function importAll(
  specifiers: readonly string[],
): Promise<unknown[]> {
  return specifiers.map(async (specifier) => await import(specifier));
}
