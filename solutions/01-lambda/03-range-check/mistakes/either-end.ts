// Numbers outside the range get in, as happens when one comparison is enough:
// every number is above the bottom or below the top.
// Fails: test rejects 199 and 300
export function between(min: number, max: number): (n: number) => boolean {
  return (n) => n >= min || n <= max;
}
