// `test.ts` is accepted anywhere in a name, as it is by `includes` or an
// unanchored pattern, so backups and `.tsx` files get in.
// Fails: test wants test.ts at the very end
export function testFiles(names: readonly string[]): string[] {
  return names.filter((name) => name.toLowerCase().includes("test.ts"));
}
