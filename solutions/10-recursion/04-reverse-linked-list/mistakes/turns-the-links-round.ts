// The caller's own links are turned round, which takes the original list apart
// even though no variable is reassigned.
// Fails: test leaves its input unchanged
export type List<T> = null | { first: T; rest: List<T> };

export function reverse<T>(list: List<T>, reversed: List<T> = null): List<T> {
  if (list === null) return reversed;
  const { rest } = list;
  list.rest = reversed;
  return reverse(rest, list);
}
