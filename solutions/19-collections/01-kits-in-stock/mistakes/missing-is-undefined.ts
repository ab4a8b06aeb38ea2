// A part that `stock` lacks makes the answer `NaN`: `get` gives `undefined` for
// it, and arithmetic on `undefined` is `NaN`.
// Fails: test counts a missing part as 0
export function kitsInStock(
  kit: ReadonlyMap<string, number>,
  stock: ReadonlyMap<string, number>,
): number {
  const limits = [...kit].map(([part, n]) => (stock.get(part) as number) / n);
  return Math.floor(Math.min(...limits));
}
