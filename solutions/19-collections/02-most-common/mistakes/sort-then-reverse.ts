// Items with equal counts come out in reverse order, as happens when an upward
// sort is reversed, which turns the ties round as well.
// Fails: test keeps ties in the order first seen
export function mostCommon<T>(items: Iterable<T>, n: number): [T, number][] {
  const counts = new Map<T, number>();
  for (const item of items) counts.set(item, (counts.get(item) ?? 0) + 1);
  return [...counts]
    .sort(([, a], [, b]) => a - b)
    .reverse()
    .slice(0, Math.max(n, 0));
}
