// The result is right, but the task is to hand the walking to a fold.
// Fails: rule no-loops
export function sumAll(numbers: readonly number[]): number {
  let sum = 0;
  for (const n of numbers) sum += n;
  return sum;
}
