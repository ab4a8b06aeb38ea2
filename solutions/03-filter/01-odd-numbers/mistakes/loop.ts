// The result is right, but the task is to say what to keep, not how to walk.
// Fails: rule no-loops
export function oddNumbers(numbers: readonly number[]): number[] {
  const odd: number[] = [];
  for (const n of numbers) {
    if (n % 2 !== 0) odd.push(n);
  }
  return odd;
}
