import { todo } from "foldlings/kit";

/**
 * Skip items while `drop` says yes, then yield all the rest without asking
 * again. Pull no further than the item that is asked for.
 *
 * @example [...dropWhile([1, 4, 6, 4, 1], (n) => n < 5)] // [6, 4, 1]
 */
export function* dropWhile<T>(
  items: Iterable<T>,
  drop: (item: T) => boolean,
): Generator<T> {
  todo();
}
