// The numbers of kits are compared as text, where `"10"` comes before `"9"`, as
// `sort` does when it has no comparator.
// Fails: test compares counts as numbers
export function kitsInStock(
  kit: ReadonlyMap<string, number>,
  stock: ReadonlyMap<string, number>,
): number {
  const limits = [...kit].map(([part, n]) => (stock.get(part) ?? 0) / n);
  return Math.floor(limits.sort()[0] ?? Infinity);
}
