export function matchingLines(
  lines: readonly string[],
  pattern: RegExp,
): string[] {
  // `search` starts from the beginning and leaves lastIndex as it found it,
  // so the answer for one line cannot depend on the line before.
  return lines.filter((line) => line.search(pattern) !== -1);
}
