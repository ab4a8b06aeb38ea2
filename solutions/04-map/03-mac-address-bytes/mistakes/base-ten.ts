// The parts are read in base 10, where `parseInt` stops at the first letter, so
// `"1a"` quietly becomes 1.
// Fails: test reads 10 as sixteen
export function macBytes(address: string): number[] {
  return address.split(":").map((part) => parseInt(part, 10));
}
