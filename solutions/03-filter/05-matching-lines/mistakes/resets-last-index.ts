// The lines are right, but the caller's pattern has lost its place.
// Fails: test leaves the pattern's lastIndex
export function matchingLines(
  lines: readonly string[],
  pattern: RegExp,
): string[] {
  return lines.filter((line) => {
    pattern.lastIndex = 0;
    return pattern.test(line);
  });
}
