import { todo } from "foldlings/kit";

/**
 * Keep the odd integers, in their order. Use `filter`, not a loop.
 *
 * @example oddNumbers([1, 2, 3, -3]) // [1, 3, -3]
 */
export function oddNumbers(numbers: readonly number[]): number[] {
  return todo();
}
