// Each number is multiplied by itself, as with `** 2`, and that is the same as
// doubling only for 0 and 2.
// Fails: test doubles each number
export function doubleAll(numbers: readonly number[]): number[] {
  return numbers.map((n) => n ** 2);
}
