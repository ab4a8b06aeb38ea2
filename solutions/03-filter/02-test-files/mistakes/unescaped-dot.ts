// Names such as `latest-ts` get in, because a bare dot in a pattern matches any
// character.
// Fails: test wants a real dot
export function testFiles(names: readonly string[]): string[] {
  return names.filter((name) => /test.ts$/i.test(name));
}
