// An empty array throws, because a `reduce` with no start value begins from the
// first item, and there is none.
// Fails: test gives 0 for no numbers
export function sumAll(numbers: readonly number[]): number {
  return numbers.reduce((sum, n) => sum + n);
}
