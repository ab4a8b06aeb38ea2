import { todo } from "foldlings/kit";

/**
 * The first position where the items are not `===`, or where only one side has
 * ended. `undefined` if there is none. Pull nothing beyond that position, and
 * close any iterator that has not finished.
 *
 * @example firstDifference("teapot", "teacup") // 3
 */
export function firstDifference<T>(
  left: Iterable<T>,
  right: Iterable<T>,
): number | undefined {
  return todo();
}
