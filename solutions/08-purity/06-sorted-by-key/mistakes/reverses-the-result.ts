// Items that tie come out backwards when `descending` is true, because
// reversing a sorted array reverses the ties too.
// Fails: test ties keep their order when descending
export function sortedBy<T>(
  items: readonly T[],
  key: (item: T) => number,
  descending = false,
): T[] {
  const sorted = items
    .map((item) => ({ item, rank: key(item) }))
    .toSorted((a, b) => a.rank - b.rank)
    .map(({ item }) => item);
  return descending ? sorted.toReversed() : sorted;
}
