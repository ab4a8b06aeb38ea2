// The dropping carries on when the first item kept is `undefined`: an item can
// be any value, so none can stand for "nothing kept yet".
// Fails: test undefined, null and 0 are items
export function* dropWhile<T>(
  items: Iterable<T>,
  drop: (item: T) => boolean,
): Generator<T> {
  let firstKept: T | undefined;
  for (const item of items) {
    if (firstKept === undefined) {
      if (drop(item)) continue;
      firstKept = item;
    }
    yield item;
  }
}
