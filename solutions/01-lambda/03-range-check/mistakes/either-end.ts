// Every number is above the bottom or below the top. Both must hold.
// Fails: test rejects 199 and 300
export function between(min: number, max: number): (n: number) => boolean {
  return (n) => n >= min || n <= max;
}
