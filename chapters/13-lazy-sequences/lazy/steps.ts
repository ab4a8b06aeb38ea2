// #region map-filter
export function* map<T, U>(
  items: Iterable<T>,
  change: (item: T) => U,
): Generator<U> {
  for (const item of items) yield change(item);
}

export function* filter<T>(
  items: Iterable<T>,
  keep: (item: T) => boolean,
): Generator<T> {
  for (const item of items) if (keep(item)) yield item;
}
// #endregion

// #region take
export function* take<T>(items: Iterable<T>, limit: number): Generator<T> {
  if (limit <= 0) return;
  let taken = 0;
  for (const item of items) {
    yield item;
    taken += 1;
    if (taken >= limit) return;
  }
}
// #endregion

// #region by-question
export function* takeWhile<T>(
  items: Iterable<T>,
  keep: (item: T) => boolean,
): Generator<T> {
  for (const item of items) {
    if (!keep(item)) return;
    yield item;
  }
}

export function filterFalse<T>(
  items: Iterable<T>,
  drop: (item: T) => boolean,
): Generator<T> {
  return filter(items, (item) => !drop(item));
}
// #endregion
