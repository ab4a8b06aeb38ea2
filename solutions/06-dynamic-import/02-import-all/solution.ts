export async function importAll(
  specifiers: readonly string[],
): Promise<unknown[]> {
  // Promise.all puts each result in its promise's place, whenever it arrives.
  return Promise.all(specifiers.map((specifier) => import(specifier)));
}
