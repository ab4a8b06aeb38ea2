// The lines are right, but the caller's pattern loses its place, because its
// `lastIndex` is set or moved and not put back.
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
