// The result is right, but the task is to leave the walking to `map`.
// Fails: rule no-loops
export function doubleAll(numbers: readonly number[]): number[] {
  const doubled: number[] = [];
  for (const n of numbers) doubled.push(n * 2);
  return doubled;
}
