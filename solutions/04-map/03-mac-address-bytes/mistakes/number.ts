// `Number` ignores the index, but it reads the digits as decimal.
// Fails: test reads the letters a to f
export function macBytes(address: string): number[] {
  return address.split(":").map(Number);
}
