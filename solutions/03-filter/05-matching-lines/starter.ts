/**
 * Keep the lines in which the pattern finds a match, in order.
 * This version goes wrong when the pattern has a `g` flag. Repair it with
 * no loop. Change neither the lines nor the pattern's `lastIndex`.
 *
 * @example matchingLines(["a1", "a2", "b"], /a/g) // ["a1", "a2"]
 */
export function matchingLines(
  lines: readonly string[],
  pattern: RegExp,
): string[] {
  return lines.filter((line) => pattern.test(line));
}
