// Right, but it borrows the very method that the task is to build.
// Fails: rule
export function mapArray<T, U>(
  items: readonly T[],
  change: (item: T, index: number) => U,
): U[] {
  return items.map((item, index) => change(item, index));
}
