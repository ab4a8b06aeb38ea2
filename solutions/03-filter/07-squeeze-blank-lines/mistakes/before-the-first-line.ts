// A blank first line makes the function throw, because it has no line before
// it: `lines[-1]` is `undefined`.
// Fails: test keeps one blank line at the start
export function squeezeBlankLines(lines: readonly string[]): string[] {
  return lines.filter(
    (line, index) => line.trim() !== "" || lines[index - 1].trim() !== "",
  );
}
