export type Result<T, E> = { ok: true; value: T } | { ok: false; error: E };
export type Refusal = "bad quantity" | "not enough";

export function reserveStock(
  inStock: number,
  wanted: number,
): Result<number, Refusal> {
  // A senseless quantity comes first: "not enough" would suggest that more
  // stock could satisfy it.
  if (!Number.isInteger(wanted) || wanted < 1) {
    return { ok: false, error: "bad quantity" };
  }
  if (wanted > inStock) return { ok: false, error: "not enough" };
  return { ok: true, value: inStock - wanted };
}
