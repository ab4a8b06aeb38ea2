// The whole module comes back: `import()` gives an object of all the exports,
// and the default export is only one of them.
// Fails: test gives the default export
export async function loadDefault(specifier: string): Promise<unknown> {
  const module = await import(specifier);
  return module;
}
