export function zip<A, B>(left: readonly A[], right: readonly B[]): [A, B][] {
  // After the slice, every index exists in both arrays, whichever was shorter.
  return left.slice(0, right.length).map((item, index) => [item, right[index]]);
}

export function enumerate<T>(items: readonly T[], start = 0): [number, T][] {
  return items.map((item, index) => [start + index, item]);
}
