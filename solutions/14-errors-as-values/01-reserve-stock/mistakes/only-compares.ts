// Fractions and `NaN` are accepted as quantities: neither 1.5 nor `NaN` is less
// than 1, so a comparison alone lets both through.
// Fails: test refuses fractions
export type Result<T, E> = { ok: true; value: T } | { ok: false; error: E };
export type Refusal = "bad quantity" | "not enough";

export function reserveStock(
  inStock: number,
  wanted: number,
): Result<number, Refusal> {
  if (wanted < 1) {
    return { ok: false, error: "bad quantity" };
  }
  if (wanted > inStock) return { ok: false, error: "not enough" };
  return { ok: true, value: inStock - wanted };
}
