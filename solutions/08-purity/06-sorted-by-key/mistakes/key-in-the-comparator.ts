// The keys are worked out afresh in every comparison, and a sort may compare
// one item many times, or not at all.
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
