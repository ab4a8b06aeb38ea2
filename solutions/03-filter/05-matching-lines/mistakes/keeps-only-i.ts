// i is not the only flag that changes what a pattern matches.
// Fails: test respects m, s, u and v too
export function matchingLines(
  lines: readonly string[],
  pattern: RegExp,
): string[] {
  const copy = new RegExp(pattern.source, pattern.ignoreCase ? "i" : "");
  return lines.filter((line) => copy.test(line));
}
