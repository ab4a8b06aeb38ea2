// A key of `undefined` is taken to mean "no run yet", so its items are lost or
// swept into the next run.
// Fails: test any value can be a key
export function* groupRuns<T, K>(
  items: Iterable<T>,
  key: (item: T) => K,
): Iterable<[K, T[]]> {
  let current: K | undefined;
  let run: T[] = [];
  for (const item of items) {
    if (current !== undefined && key(item) !== current) {
      yield [current, run];
      run = [];
    }
    current = key(item);
    run.push(item);
  }
  if (current !== undefined) yield [current, run];
}
