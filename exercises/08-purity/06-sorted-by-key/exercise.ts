import { todo } from "foldlings/kit";

/**
 * Give a new array, smallest key first, or largest first if `descending`. Ties
 * keep their order either way. Call `key(item)` exactly once for each item,
 * repeats included, and leave the input unchanged.
 *
 * @example sortedBy(["post", "get"], (word) => word.length) // ["get", "post"]
 */
export function sortedBy<T>(
  items: readonly T[],
  key: (item: T) => number,
  descending = false,
): T[] {
  return todo();
}
