// Spreading reads to the end, and there may not be one.
// Fails: test pulls nothing beyond
export function firstDifference<T>(
  left: Iterable<T>,
  right: Iterable<T>,
): number | undefined {
  const [a, b] = [[...left], [...right]];
  const position = a.findIndex((item, i) => i >= b.length || item !== b[i]);
  if (position >= 0) return position;
  return a.length === b.length ? undefined : a.length;
}
