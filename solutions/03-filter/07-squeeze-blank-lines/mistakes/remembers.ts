// It works, but the predicate's answer depends on what it was asked before.
// Fails: rule no-reassignment
export function squeezeBlankLines(lines: readonly string[]): string[] {
  let previousWasBlank = false;
  return lines.filter((line) => {
    const blank = line.trim() === "";
    const keep = !(blank && previousWasBlank);
    previousWasBlank = blank;
    return keep;
  });
}
