// Lines are dropped for being equal to the one before, but repeated text is not
// blank, and two blank lines need not be equal.
// Fails: test keeps repeated lines of text
export function squeezeBlankLines(lines: readonly string[]): string[] {
  return lines.filter((line, index) => line !== lines[index - 1]);
}
