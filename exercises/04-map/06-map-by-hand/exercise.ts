import { todo } from "foldlings/kit";

/**
 * Call `change(item, index)` once for each item, in order, and return a new
 * array of the results. Replace each `unknown` with a type parameter.
 * Do not use `map`, `flatMap`, `Array.from`, `any` or a cast, and do not
 * change the input. A loop is fine.
 *
 * @example mapArray(["kgp", "roman"], (word) => word.length) // [3, 5]
 */
export function mapArray(
  items: readonly unknown[],
  change: (item: unknown, index: number) => unknown,
): unknown[] {
  return todo();
}
