const isBlank = (line: string): boolean => line.trim() === "";

export function squeezeBlankLines(lines: readonly string[]): string[] {
  // The input never changes, so the line before can be looked up and need not
  // be remembered. The index is checked first, as lines[-1] is undefined.
  return lines.filter(
    (line, index) =>
      index === 0 || !isBlank(line) || !isBlank(lines[index - 1]),
  );
}
