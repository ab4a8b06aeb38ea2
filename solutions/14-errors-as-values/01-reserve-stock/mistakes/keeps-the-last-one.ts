// Wanting exactly what is in stock is refused, though that is enough and leaves
// 0.
// Fails: test sells the last one
export type Result<T, E> = { ok: true; value: T } | { ok: false; error: E };
export type Refusal = "bad quantity" | "not enough";

export function reserveStock(
  inStock: number,
  wanted: number,
): Result<number, Refusal> {
  if (!Number.isInteger(wanted) || wanted < 1) {
    return { ok: false, error: "bad quantity" };
  }
  if (wanted >= inStock) return { ok: false, error: "not enough" };
  return { ok: true, value: inStock - wanted };
}
