// An item that is `undefined` is taken for the end of the list, but the end is
// a missing link, and an item may be anything.
// Fails: test an item that is undefined
export type List<T> = null | { first: T; rest: List<T> };

export function reverse<T>(list: List<T>, reversed: List<T> = null): List<T> {
  if (list?.first === undefined) return reversed;
  return reverse(list.rest, { first: list.first, rest: reversed });
}
