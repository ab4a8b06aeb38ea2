// The last run is lost: a run is yielded when the next one starts, and the last
// has no next.
// Fails: test groups neighbours
export function* groupRuns<T, K>(
  items: Iterable<T>,
  key: (item: T) => K,
): Iterable<[K, T[]]> {
  let run: [K, T[]] | undefined;
  for (const item of items) {
    const itemKey = key(item);
    if (run && run[0] === itemKey) {
      run[1].push(item);
    } else {
      if (run) yield run;
      run = [itemKey, [item]];
    }
  }
}
