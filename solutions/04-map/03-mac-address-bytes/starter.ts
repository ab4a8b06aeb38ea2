/**
 * Turn hexadecimal bytes with colons between them into numbers.
 * This version gives mostly NaN. Repair it, with no loop.
 *
 * @example macBytes("00:1a:FF:10") // [0, 26, 255, 16]
 */
export function macBytes(address: string): number[] {
  return address.split(":").map(parseInt);
}
