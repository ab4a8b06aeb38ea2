// Every result is `undefined`, which is what a callback with braces gives when
// it has no `return`.
// Fails: test doubles each number
// Fails: type
export function doubleAll(numbers: readonly number[]): number[] {
  return numbers.map((n) => {
    n * 2;
  });
}
