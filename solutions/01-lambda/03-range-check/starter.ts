import { todo } from "foldlings/kit";

/**
 * Make a function that says whether a number lies from `min` to `max`, both
 * included. If `min` is greater than `max`, no number does. `NaN` never does.
 *
 * `(n: number) => boolean` is the type of the function that you return.
 *
 * @example between(200, 299)(204) // true
 */
export function between(min: number, max: number): (n: number) => boolean {
  return todo();
}
