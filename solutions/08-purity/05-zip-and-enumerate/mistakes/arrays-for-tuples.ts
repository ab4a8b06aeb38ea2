// An array of a union forgets which type is in which position.
// Fails: type
export function zip<A, B>(
  left: readonly A[],
  right: readonly B[],
): (A | B)[][] {
  return left.slice(0, right.length).map((item, index) => [item, right[index]]);
}

export function enumerate<T>(items: readonly T[], start = 0): [number, T][] {
  return items.map((item, index) => [start + index, item]);
}
