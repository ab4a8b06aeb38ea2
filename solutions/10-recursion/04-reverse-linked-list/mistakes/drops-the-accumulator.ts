// Every list comes back as `null`, as happens when the base case gives the
// empty list and throws away all that was gathered.
// Fails: test reverses a list
export type List<T> = null | { first: T; rest: List<T> };

export function reverse<T>(list: List<T>, reversed: List<T> = null): List<T> {
  if (list === null) return null;
  return reverse(list.rest, { first: list.first, rest: reversed });
}
