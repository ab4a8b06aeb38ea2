export type List<T> = null | { first: T; rest: List<T> };

/**
 * Give a list of the same items in the opposite order, leaving the input
 * unchanged. Rewrite it with no loops, and without reassigning a variable.
 */
export function reverse<T>(list: List<T>): List<T> {
  let remaining = list;
  let reversed: List<T> = null;
  while (remaining !== null) {
    reversed = { first: remaining.first, rest: reversed };
    remaining = remaining.rest;
  }
  return reversed;
}
