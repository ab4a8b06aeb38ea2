// Flags such as `i` are lost along with `g`, as happens when a pattern is
// rebuilt from its `source` alone.
// Fails: test respects the other flags
export function matchingLines(
  lines: readonly string[],
  pattern: RegExp,
): string[] {
  const copy = new RegExp(pattern.source);
  return lines.filter((line) => copy.test(line));
}
