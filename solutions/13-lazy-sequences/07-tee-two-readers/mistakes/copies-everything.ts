// The whole source is read in advance, as a spread would do, so neither reader
// gets an item until the source has ended.
// Fails: test pulls each item once
export function tee<T>(
  items: Iterable<T>,
): [IterableIterator<T>, IterableIterator<T>] {
  const all = [...items];
  return [all.values(), all.values()];
}
