// A position is used as a yes or no: from `search`, 0 is a match but falsy, and
// -1 is no match but truthy.
// Fails: test keeps the lines that match
export function matchingLines(
  lines: readonly string[],
  pattern: RegExp,
): string[] {
  return lines.filter((line) => line.search(pattern));
}
