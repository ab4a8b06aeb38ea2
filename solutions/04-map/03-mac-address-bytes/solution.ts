export function macBytes(address: string): number[] {
  // The arrow stands between `map` and `parseInt`, so the index never arrives
  // where the base is expected.
  return address.split(":").map((part) => parseInt(part, 16));
}
