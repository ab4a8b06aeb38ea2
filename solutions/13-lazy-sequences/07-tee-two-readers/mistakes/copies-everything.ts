// Both readers get every item, but only once the source has ended.
// Fails: test pulls each item once
export function tee<T>(
  items: Iterable<T>,
): [IterableIterator<T>, IterableIterator<T>] {
  const all = [...items];
  return [all.values(), all.values()];
}
