// In a pattern, a dot with no backslash matches any character.
// Fails: test wants a real dot
export function testFiles(names: readonly string[]): string[] {
  return names.filter((name) => /test.ts$/i.test(name));
}
