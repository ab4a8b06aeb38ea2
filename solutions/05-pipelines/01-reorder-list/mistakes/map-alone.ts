// Well-stocked items leave empty lines behind, because `map` gives one result
// for every item and cannot drop any.
// Fails: test leaves out an item that has plenty
export type Stock = { name: string; count: number; minimum: number };

export function reorderList(stock: readonly Stock[]): string[] {
  return stock.map((item) =>
    item.count < item.minimum
      ? `${item.minimum - item.count} x ${item.name}`
      : "",
  );
}
