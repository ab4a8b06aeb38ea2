import { todo } from "foldlings/kit";

export type Stock = { name: string; count: number; minimum: number };

/**
 * For each item below its minimum, say how many to buy to reach it.
 * Keep the order, use no loop, and do not change the input.
 *
 * @example reorderList([{ name: "toner", count: 1, minimum: 4 }])
 * // ["3 x toner"]
 */
export function reorderList(stock: readonly Stock[]): string[] {
  return todo();
}
