// Two type parameters, because the results need not be the same type as the
// items. The compiler learns T from the array, and U from `change`.
export function mapArray<T, U>(
  items: readonly T[],
  change: (item: T, index: number) => U,
): U[] {
  const results: U[] = [];
  for (let index = 0; index < items.length; index++) {
    results.push(change(items[index], index));
  }
  return results;
}
