// The runs are right, but the first is not available until the source ends.
// Fails: test pulls only one item past
export function groupRuns<T, K>(
  items: Iterable<T>,
  key: (item: T) => K,
): Iterable<[K, T[]]> {
  const runs: [K, T[]][] = [];
  for (const item of items) {
    const last = runs.at(-1);
    if (last && last[0] === key(item)) last[1].push(item);
    else runs.push([key(item), [item]]);
  }
  return runs;
}
