// An item may itself be undefined. Only null marks the end of a list.
// Fails: test an item that is undefined
export type List<T> = null | { first: T; rest: List<T> };

export function reverse<T>(list: List<T>, reversed: List<T> = null): List<T> {
  if (list?.first === undefined) return reversed;
  return reverse(list.rest, { first: list.first, rest: reversed });
}
