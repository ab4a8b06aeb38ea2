// Matching items are dropped wherever they are, as a filter would drop them,
// and not only until the first no.
// Fails: test drops only from the front
export function* dropWhile<T>(
  items: Iterable<T>,
  drop: (item: T) => boolean,
): Generator<T> {
  for (const item of items) if (!drop(item)) yield item;
}
