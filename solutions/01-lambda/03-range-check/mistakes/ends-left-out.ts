// The ends themselves are refused, because a strict comparison such as `<` is
// false when its two sides are equal.
// Fails: test counts both ends
export function between(min: number, max: number): (n: number) => boolean {
  return (n) => min < n && n < max;
}
