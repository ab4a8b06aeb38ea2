export function doubleAll(numbers: readonly number[]): number[] {
  // `map` sees to the order, the length and the new array, which leaves only
  // the arithmetic to say.
  return numbers.map((n) => n * 2);
}
