// Negative odd numbers are lost, as happens when a remainder is compared with
// 1: `-3 % 2` is -1.
// Fails: test keeps negative odd numbers
export function oddNumbers(numbers: readonly number[]): number[] {
  return numbers.filter((n) => n % 2 === 1);
}
