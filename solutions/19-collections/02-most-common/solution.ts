export function mostCommon<T>(items: Iterable<T>, n: number): [T, number][] {
  const counts = new Map<T, number>();
  for (const item of items) counts.set(item, (counts.get(item) ?? 0) + 1);
  // The map is in order of first sight, and sorting leaves ties as they are.
  return [...counts].sort(([, a], [, b]) => b - a).slice(0, Math.max(n, 0));
}
