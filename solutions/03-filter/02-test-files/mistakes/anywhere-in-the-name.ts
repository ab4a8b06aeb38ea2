// `includes` finds the text anywhere, so backups and .tsx files get in.
// Fails: test wants test.ts at the very end
export function testFiles(names: readonly string[]): string[] {
  return names.filter((name) => name.toLowerCase().includes("test.ts"));
}
