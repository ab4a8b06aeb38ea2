import { todo } from "foldlings/kit";

/**
 * Lazily yield the items at `start`, `start + step` and so on, before `stop`.
 * Never pull the item at `stop`, and close a source that is left partway.
 * Throw a RangeError, at the call, for a negative `start` or `stop`, or a
 * `step` below 1.
 *
 * @example [...islice("abcdefghij", 2, 8, 2)] // ["c", "e", "g"]
 */
export function islice<T>(
  items: Iterable<T>,
  start: number,
  stop = Infinity,
  step = 1,
): Iterable<T> {
  return todo();
}
