// Only some kinds of white space count as blank, but there are more than spaces
// and tabs, such as the `\r` that Windows files leave.
// Fails: test white space is more than spaces and tabs
const isBlank = (line: string): boolean =>
  [...line].every((character) => character === " " || character === "\t");

export function squeezeBlankLines(lines: readonly string[]): string[] {
  return lines.filter(
    (line, index) =>
      index === 0 || !isBlank(line) || !isBlank(lines[index - 1]),
  );
}
