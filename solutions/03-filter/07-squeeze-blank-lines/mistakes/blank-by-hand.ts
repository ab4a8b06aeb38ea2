// A file from Windows leaves a \r on every line, and that is white space too.
// Fails: test white space is more than spaces and tabs
const isBlank = (line: string): boolean =>
  [...line].every((character) => character === " " || character === "\t");

export function squeezeBlankLines(lines: readonly string[]): string[] {
  return lines.filter(
    (line, index) =>
      index === 0 || !isBlank(line) || !isBlank(lines[index - 1]),
  );
}
