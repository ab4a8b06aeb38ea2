// A remainder takes the sign of the number, so -3 % 2 is -1, not 1.
// Fails: test keeps negative odd numbers
export function oddNumbers(numbers: readonly number[]): number[] {
  return numbers.filter((n) => n % 2 === 1);
}
