// `zip` loses pairs that hold `undefined`, because an item with that value
// looks the same as reading past the end of an array.
// Fails: test zip treats undefined as an item
export function zip<A, B>(left: readonly A[], right: readonly B[]): [A, B][] {
  return left
    .map((item, index): [A, B] => [item, right[index]])
    .filter(([, partner]) => partner !== undefined);
}

export function enumerate<T>(items: readonly T[], start = 0): [number, T][] {
  return items.map((item, index) => [start + index, item]);
}
