// The order is right, but every comparison works out two keys afresh.
// Fails: test calls key exactly once
export function sortedBy<T>(
  items: readonly T[],
  key: (item: T) => number,
  descending = false,
): T[] {
  return items.toSorted((a, b) =>
    descending ? key(b) - key(a) : key(a) - key(b),
  );
}
