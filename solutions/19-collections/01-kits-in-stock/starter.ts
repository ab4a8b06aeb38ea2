import { todo } from "foldlings/kit";

/**
 * How many whole kits the stock can fill. A part missing from the stock counts
 * as 0, and a kit with no parts gives Infinity.
 *
 * @example kitsInStock(new Map([["screw", 8]]), new Map([["screw", 20]])) // 2
 */
export function kitsInStock(
  kit: ReadonlyMap<string, number>,
  stock: ReadonlyMap<string, number>,
): number {
  return todo();
}
