// With one type parameter, strings can never be mapped to numbers.
// Fails: type
export function mapArray<T>(
  items: readonly T[],
  change: (item: T, index: number) => T,
): T[] {
  const results: T[] = [];
  for (let index = 0; index < items.length; index++) {
    results.push(change(items[index], index));
  }
  return results;
}
