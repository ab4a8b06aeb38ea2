// The `i` flag survives but the others are lost, and `m`, `s`, `u` and `v` also
// change what a pattern matches.
// Fails: test respects m, s, u and v too
export function matchingLines(
  lines: readonly string[],
  pattern: RegExp,
): string[] {
  const copy = new RegExp(pattern.source, pattern.ignoreCase ? "i" : "");
  return lines.filter((line) => copy.test(line));
}
