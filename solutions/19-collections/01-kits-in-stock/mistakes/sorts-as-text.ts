// With no comparison, sort compares text, and "10" comes before "9".
// Fails: test compares counts as numbers
export function kitsInStock(
  kit: ReadonlyMap<string, number>,
  stock: ReadonlyMap<string, number>,
): number {
  const limits = [...kit].map(([part, n]) => (stock.get(part) ?? 0) / n);
  return Math.floor(limits.sort()[0] ?? Infinity);
}
