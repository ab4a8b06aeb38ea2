// `search` gives a position: 0 is a match but falsy, -1 is none but truthy.
// Fails: test keeps the lines that match
export function matchingLines(
  lines: readonly string[],
  pattern: RegExp,
): string[] {
  return lines.filter((line) => line.search(pattern));
}
