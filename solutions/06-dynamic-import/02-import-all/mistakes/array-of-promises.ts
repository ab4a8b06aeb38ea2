// The result is an array of promises: `map` does not wait for them, and neither
// `async` nor `await` looks inside an array.
// Fails: test gives modules, not promises
export async function importAll(
  specifiers: readonly string[],
): Promise<unknown[]> {
  return specifiers.map(async (specifier) => await import(specifier));
}
