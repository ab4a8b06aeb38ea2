import { todo } from "foldlings/kit";

/**
 * Add up the numbers, fractions included. The sum of none is 0. Use no loop.
 *
 * @example sumAll([1, 2, 3.5]) // 6.5
 */
export function sumAll(numbers: readonly number[]): number {
  return todo();
}
