// `keep` is asked twice about every item, as happens when each pile is made by
// a pass of its own.
// Fails: rule forbid filter
// Fails: test asks keep exactly once
export function partition<T>(
  items: readonly T[],
  keep: (item: T) => boolean,
): [T[], T[]] {
  return [items.filter(keep), items.filter((item) => !keep(item))];
}
