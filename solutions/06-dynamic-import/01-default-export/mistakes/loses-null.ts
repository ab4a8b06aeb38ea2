// `??` replaces null as well, and null is a default export like any other.
// Fails: test keeps a default export of null
export async function loadDefault(specifier: string): Promise<unknown> {
  const module = await import(specifier);
  return module.default ?? undefined;
}
