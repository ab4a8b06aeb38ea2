// `indexOf` finds the first equal item, so a repeat gets the wrong index.
// Fails: test gives a repeated item its own index
export function mapArray<T, U>(
  items: readonly T[],
  change: (item: T, index: number) => U,
): U[] {
  const results: U[] = [];
  for (const item of items) results.push(change(item, items.indexOf(item)));
  return results;
}
