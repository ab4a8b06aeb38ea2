// The second argument of `map` is not passed on as an argument to parseInt.
// Fails: test reads a part the same way wherever it stands
export function macBytes(address: string): number[] {
  return address.split(":").map(parseInt, 16);
}
