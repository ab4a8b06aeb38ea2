// The source is read to its end before the first run is handed over, and an
// endless source has no end to reach.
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
