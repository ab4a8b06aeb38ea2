// An arrow with braces returns nothing unless it says `return`.
// Fails: test keeps the odd numbers
export function oddNumbers(numbers: readonly number[]): number[] {
  return numbers.filter((n) => {
    n % 2 !== 0;
  });
}
