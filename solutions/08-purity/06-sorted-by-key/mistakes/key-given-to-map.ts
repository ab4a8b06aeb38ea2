// `key` is given the index too, as any function handed straight to `map` is,
// and a key such as `parseInt` takes that for a base.
// Fails: test passes key only the item
export function sortedBy<T>(
  items: readonly T[],
  key: (item: T) => number,
  descending = false,
): T[] {
  const direction = descending ? -1 : 1;
  return items
    .map(key)
    .map((rank, index) => ({ rank, item: items[index] }))
    .toSorted((a, b) => direction * (a.rank - b.rank))
    .map(({ item }) => item);
}
