// Each item reaches only one of the readers: two loops over an array each start
// afresh, but over a one-pass source they share one position.
// Fails: test each reader sees every item
export function tee<T>(
  items: Iterable<T>,
): [IterableIterator<T>, IterableIterator<T>] {
  function* reader(): Generator<T> {
    for (const item of items) yield item;
  }
  return [reader(), reader()];
}
