// `Infinity` passes for a whole number, as it does in any test by rounding,
// because it rounds to itself.
// Fails: test refuses Infinity
export type Result<T, E> = { ok: true; value: T } | { ok: false; error: E };
export type Refusal = "bad quantity" | "not enough";

export function reserveStock(
  inStock: number,
  wanted: number,
): Result<number, Refusal> {
  if (Math.round(wanted) !== wanted || wanted < 1) {
    return { ok: false, error: "bad quantity" };
  }
  if (wanted > inStock) return { ok: false, error: "not enough" };
  return { ok: true, value: inStock - wanted };
}
