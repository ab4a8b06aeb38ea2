// undefined is used for "no run yet", so a run with that key is never yielded.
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
