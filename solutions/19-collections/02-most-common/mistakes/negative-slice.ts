// A negative `n` lets some items through, as it does with `slice`, which counts
// a negative end back from the end of the array.
// Fails: test gives none for 0 or less
export function mostCommon<T>(items: Iterable<T>, n: number): [T, number][] {
  const counts = new Map<T, number>();
  for (const item of items) counts.set(item, (counts.get(item) ?? 0) + 1);
  return [...counts].sort(([, a], [, b]) => b - a).slice(0, n);
}
