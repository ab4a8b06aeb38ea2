export function sumAll(numbers: readonly number[]): number {
  // 0 changes no sum, and it is the answer when there is nothing to add.
  return numbers.reduce((sum, n) => sum + n, 0);
}
