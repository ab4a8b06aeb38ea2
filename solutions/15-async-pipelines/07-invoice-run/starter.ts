import { todo } from "foldlings/kit";

export type Result<T, E> = { ok: true; value: T } | { ok: false; error: E };

export type Product =
  | { kind: "part"; pence: number }
  | { kind: "kit"; contents: readonly Product[] };
export type Lookup = (sku: string) => Promise<Product | undefined>;

export type Item = { line: number; sku: string; quantity: string };
export type Order = { id: string; items: readonly Item[] };

export type Reason = "bad quantity" | "unknown product" | "lookup failed";
export type Problem = { line: number; reason: Reason };
export type Invoice = Result<
  { id: string; pence: number },
  { id: string; problems: Problem[] }
>;

/** The total of every part inside a product, at any depth. */
export function priceOf(product: Product): number {
  return todo();
}

/**
 * Group neighbouring `order,sku,quantity` lines that share an order id.
 * Lines count from 1. Empty ones are counted, and otherwise ignored.
 * Read no further than the first line of the next order. Trim nothing.
 * If the source throws, let the error through, and yield no unfinished order.
 */
export async function* readOrders(
  lines: AsyncIterable<string>,
): AsyncGenerator<Order> {
  todo();
}

/**
 * Lazily yield each order's total, or else all its problems in line order.
 * A quantity must be digits that make at least 1, or its SKU is not looked up.
 * An order's lookups start at once, and no SKU is looked up twice in a run,
 * even if the lookup rejected.
 */
export async function* invoices(
  lines: AsyncIterable<string>,
  lookup: Lookup,
): AsyncGenerator<Invoice> {
  todo();
}
