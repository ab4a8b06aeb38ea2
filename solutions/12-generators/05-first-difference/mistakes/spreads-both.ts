// The sides are read to their ends before they are compared, as a spread would
// do, and a side may have no end.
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
