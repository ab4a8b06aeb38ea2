// Two filters make two passes, and ask about every item twice.
// Fails: rule forbid filter
// Fails: test asks keep exactly once
export function partition<T>(
  items: readonly T[],
  keep: (item: T) => boolean,
): [T[], T[]] {
  return [items.filter(keep), items.filter((item) => !keep(item))];
}
