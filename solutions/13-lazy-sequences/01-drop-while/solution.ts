export function* dropWhile<T>(
  items: Iterable<T>,
  drop: (item: T) => boolean,
): Generator<T> {
  // One loop and a flag. A second loop would start an array again, and would
  // find a generator closed by the break from the first.
  let dropping = true;
  for (const item of items) {
    if (dropping && drop(item)) continue;
    dropping = false;
    yield item;
  }
}
