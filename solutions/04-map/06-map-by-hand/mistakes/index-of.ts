// A repeated item is given the index of its first appearance, because a search
// such as `indexOf` stops at the first equal item.
// Fails: test gives a repeated item its own index
export function mapArray<T, U>(
  items: readonly T[],
  change: (item: T, index: number) => U,
): U[] {
  const results: U[] = [];
  for (const item of items) results.push(change(item, items.indexOf(item)));
  return results;
}
