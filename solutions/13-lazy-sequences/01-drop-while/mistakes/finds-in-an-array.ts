// The whole source is read before anything is yielded, as a spread would do,
// and a source may be endless.
// Fails: test pulls no further
export function* dropWhile<T>(
  items: Iterable<T>,
  drop: (item: T) => boolean,
): Generator<T> {
  const all = [...items];
  const start = all.findIndex((item) => !drop(item));
  if (start >= 0) yield* all.slice(start);
}
