import { todo } from "foldlings/kit";

export type Result<T, E> = { ok: true; value: T } | { ok: false; error: E };
export type Refusal = "bad quantity" | "not enough";

/**
 * Give the number left after taking `wanted`. The error is "bad quantity"
 * unless `wanted` is a whole number of at least 1, and failing that
 * "not enough" if it is more than `inStock`.
 *
 * @example reserveStock(5, 2) // { ok: true, value: 3 }
 */
export function reserveStock(
  inStock: number,
  wanted: number,
): Result<number, Refusal> {
  return todo();
}
