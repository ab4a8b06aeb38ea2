// With no start value, reduce throws on an empty array.
// Fails: test gives 0 for no numbers
export function sumAll(numbers: readonly number[]): number {
  return numbers.reduce((sum, n) => sum + n);
}
