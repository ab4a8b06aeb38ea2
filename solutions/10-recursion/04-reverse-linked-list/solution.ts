export type List<T> = null | { first: T; rest: List<T> };

export function reverse<T>(list: List<T>): List<T> {
  return moveOnto(list, null);
}

// Like dealing cards onto a pile, which leaves the first at the bottom. Keeping
// the accumulator in a helper means that no caller can pass one by accident.
function moveOnto<T>(remaining: List<T>, reversed: List<T>): List<T> {
  if (remaining === null) return reversed;
  return moveOnto(remaining.rest, { first: remaining.first, rest: reversed });
}
