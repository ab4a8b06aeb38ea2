export function oddNumbers(numbers: readonly number[]): number[] {
  // "Not even" covers both remainders that an odd number can leave: 1 and -1.
  return numbers.filter((n) => n % 2 !== 0);
}
