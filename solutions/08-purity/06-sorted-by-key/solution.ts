export function sortedBy<T>(
  items: readonly T[],
  key: (item: T) => number,
  descending = false,
): T[] {
  // Flipping the sign leaves a tie at zero, where reversing the result would
  // turn the ties round as well.
  const direction = descending ? -1 : 1;
  return items
    .map((item) => ({ item, rank: key(item) }))
    .toSorted((a, b) => direction * (a.rank - b.rank))
    .map(({ item }) => item);
}
