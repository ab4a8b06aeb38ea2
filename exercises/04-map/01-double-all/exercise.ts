import { todo } from "foldlings/kit";

/**
 * Double every number, keeping the order. Use `map`, not a loop, and do not
 * change the input.
 *
 * @example doubleAll([1, 2.5, -3]) // [2, 5, -6]
 */
export function doubleAll(numbers: readonly number[]): number[] {
  return todo();
}
