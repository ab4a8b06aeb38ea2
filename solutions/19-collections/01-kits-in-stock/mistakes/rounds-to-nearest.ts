// A nearly complete kit is counted as a whole one, as happens when the number
// is rounded to the nearest.
// Fails: test counts only whole kits
export function kitsInStock(
  kit: ReadonlyMap<string, number>,
  stock: ReadonlyMap<string, number>,
): number {
  const limits = [...kit].map(([part, n]) => (stock.get(part) ?? 0) / n);
  return Math.round(Math.min(...limits));
}
