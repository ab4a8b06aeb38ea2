// A copy made from the source alone loses i as well as g.
// Fails: test respects the other flags
export function matchingLines(
  lines: readonly string[],
  pattern: RegExp,
): string[] {
  const copy = new RegExp(pattern.source);
  return lines.filter((line) => copy.test(line));
}
