// < leaves out the ends, so a status of 200 would not be a success.
// Fails: test counts both ends
export function between(min: number, max: number): (n: number) => boolean {
  return (n) => min < n && n < max;
}
