export function* count(start = 0, step = 1): Generator<number> {
  for (let n = start; ; n += step) yield n;
}

export function* repeat<T>(item: T, times = Infinity): Generator<T> {
  for (let n = 0; n < times; n++) yield item;
}

export function* cycle<T>(items: Iterable<T>): Generator<T> {
  const seen: T[] = [];
  for (const item of items) {
    seen.push(item);
    yield item;
  }
  while (seen.length > 0) yield* seen;
}

export function* chain<T>(...sources: Iterable<T>[]): Generator<T> {
  for (const source of sources) yield* source;
}
