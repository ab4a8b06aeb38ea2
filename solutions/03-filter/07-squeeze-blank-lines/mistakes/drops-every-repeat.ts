// Comparing with the line before drops repeated text as well as blank lines.
// Fails: test keeps repeated lines of text
export function squeezeBlankLines(lines: readonly string[]): string[] {
  return lines.filter((line, index) => line !== lines[index - 1]);
}
