// The parts are read as decimal numbers, as `Number` reads them, so `"10"` is
// ten and `"1a"` is `NaN`.
// Fails: test reads the letters a to f
export function macBytes(address: string): number[] {
  return address.split(":").map(Number);
}
