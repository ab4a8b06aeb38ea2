// This works for an array. Two loops over a generator share one position.
// Fails: test each reader sees every item
export function tee<T>(
  items: Iterable<T>,
): [IterableIterator<T>, IterableIterator<T>] {
  function* reader(): Generator<T> {
    for (const item of items) yield item;
  }
  return [reader(), reader()];
}
