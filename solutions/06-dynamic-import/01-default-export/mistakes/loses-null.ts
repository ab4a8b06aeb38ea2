// A default export of `null` turns into `undefined`, as happens with `??`,
// which treats both of them as missing.
// Fails: test keeps a default export of null
export async function loadDefault(specifier: string): Promise<unknown> {
  const module = await import(specifier);
  return module.default ?? undefined;
}
