export type Stock = { name: string; count: number; minimum: number };

export function reorderList(stock: readonly Stock[]): string[] {
  // The filter comes first because it needs the numbers, which the map loses.
  return stock
    .filter((item) => item.count < item.minimum)
    .map((item) => `${item.minimum - item.count} x ${item.name}`);
}
