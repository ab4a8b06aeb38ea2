// A default export that is missing or falsy is swapped for the whole module, as
// happens with a fallback after `||`.
// Fails: test gives undefined when
export async function loadDefault(specifier: string): Promise<unknown> {
  const module = await import(specifier);
  return module.default || module;
}
