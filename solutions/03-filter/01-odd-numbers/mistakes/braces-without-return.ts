// No number is ever kept, as happens when a predicate has braces but no
// `return`, and so answers `undefined` every time.
// Fails: test keeps the odd numbers
export function oddNumbers(numbers: readonly number[]): number[] {
  return numbers.filter((n) => {
    n % 2 !== 0;
  });
}
