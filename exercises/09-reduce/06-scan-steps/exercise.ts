import { todo } from "foldlings/kit";

/**
 * Give `start`, then the accumulator after each item. Call `step` once for each
 * item, with two arguments. Replace each `any`, and use no casts: the items and
 * the accumulator may have different types.
 *
 * @example scan([3, 1, 4], (sum, n) => sum + n, 0) // [0, 3, 4, 8]
 */
export function scan(
  items: readonly any[],
  step: (accumulator: any, item: any) => any,
  start: any,
): any[] {
  return todo();
}
