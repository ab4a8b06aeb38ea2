// An arrow with braces returns undefined unless it says `return`.
// Fails: test doubles each number
// Fails: type
export function doubleAll(numbers: readonly number[]): number[] {
  return numbers.map((n) => {
    n * 2;
  });
}
