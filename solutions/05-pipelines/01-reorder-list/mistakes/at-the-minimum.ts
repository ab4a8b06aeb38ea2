// An item that is exactly at its `minimum` counts as below it, and nobody can
// buy `0 x paper`.
// Fails: test leaves out an item that is exactly at its minimum
export type Stock = { name: string; count: number; minimum: number };

export function reorderList(stock: readonly Stock[]): string[] {
  return stock
    .filter((item) => item.count <= item.minimum)
    .map((item) => `${item.minimum - item.count} x ${item.name}`);
}
