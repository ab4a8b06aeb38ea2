export function* groupRuns<T, K>(
  items: Iterable<T>,
  key: (item: T) => K,
): Iterable<[K, T[]]> {
  // "No run yet" is the absence of the pair, which leaves undefined free to be
  // a key like any other.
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
  if (run) yield run;
}
