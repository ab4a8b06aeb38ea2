// Each part's index is used as its base, because `map` passes the index to
// `parseInt` and does not pass on any further argument of its own.
// Fails: test reads a part the same way wherever it stands
export function macBytes(address: string): number[] {
  return address.split(":").map(parseInt, 16);
}
