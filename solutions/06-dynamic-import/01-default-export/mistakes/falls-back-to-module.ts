// `||` swaps a missing default export, or a falsy one, for the whole module.
// Fails: test gives undefined when
export async function loadDefault(specifier: string): Promise<unknown> {
  const module = await import(specifier);
  return module.default || module;
}
