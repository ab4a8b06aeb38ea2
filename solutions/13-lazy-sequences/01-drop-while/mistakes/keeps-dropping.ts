// This is filterFalse: it drops matching items wherever they are.
// Fails: test drops only from the front
export function* dropWhile<T>(
  items: Iterable<T>,
  drop: (item: T) => boolean,
): Generator<T> {
  for (const item of items) if (!drop(item)) yield item;
}
