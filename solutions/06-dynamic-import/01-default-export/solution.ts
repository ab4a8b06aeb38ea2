export async function loadDefault(specifier: string): Promise<unknown> {
  // Wait first, then look inside: the promise itself has no exports.
  const module = await import(specifier);
  return module.default;
}
