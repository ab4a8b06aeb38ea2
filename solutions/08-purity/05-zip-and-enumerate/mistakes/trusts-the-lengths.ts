// `zip` goes by the length of `left` alone, so when `right` runs out the pairs
// go on, filled with `undefined`.
// Fails: test zip stops at the end of the shorter array
export function zip<A, B>(left: readonly A[], right: readonly B[]): [A, B][] {
  return left.map((item, index) => [item, right[index]]);
}

export function enumerate<T>(items: readonly T[], start = 0): [number, T][] {
  return items.map((item, index) => [start + index, item]);
}
