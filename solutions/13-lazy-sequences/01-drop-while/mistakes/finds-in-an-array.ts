// The items are right, but the spread reads them all before yielding any.
// Fails: test pulls no further
export function* dropWhile<T>(
  items: Iterable<T>,
  drop: (item: T) => boolean,
): Generator<T> {
  const all = [...items];
  const start = all.findIndex((item) => !drop(item));
  if (start >= 0) yield* all.slice(start);
}
