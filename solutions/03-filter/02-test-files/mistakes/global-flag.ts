// A test file straight after another is missed, because a pattern with the `g`
// flag starts each search where its last match ended.
// Fails: test keeps test files that are next to each other
export function testFiles(names: readonly string[]): string[] {
  const pattern = /test\.ts$/gi;
  return names.filter((name) => pattern.test(name));
}
