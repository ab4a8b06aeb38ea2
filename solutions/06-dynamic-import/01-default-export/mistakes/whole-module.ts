// `import()` gives the module. The default export is one property of it.
// Fails: test gives the default export
export async function loadDefault(specifier: string): Promise<unknown> {
  const module = await import(specifier);
  return module;
}
