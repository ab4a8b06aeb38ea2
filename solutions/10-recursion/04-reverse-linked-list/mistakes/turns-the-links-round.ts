// No variable is reassigned, but the caller's list is taken apart.
// Fails: test leaves its input unchanged
export type List<T> = null | { first: T; rest: List<T> };

export function reverse<T>(list: List<T>, reversed: List<T> = null): List<T> {
  if (list === null) return reversed;
  const { rest } = list;
  list.rest = reversed;
  return reverse(rest, list);
}
