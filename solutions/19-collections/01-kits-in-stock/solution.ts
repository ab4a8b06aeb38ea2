export function kitsInStock(
  kit: ReadonlyMap<string, number>,
  stock: ReadonlyMap<string, number>,
): number {
  const limits = [...kit].map(([part, n]) => (stock.get(part) ?? 0) / n);
  // The minimum of no numbers is Infinity, so an empty kit needs no case.
  return Math.floor(Math.min(...limits));
}
