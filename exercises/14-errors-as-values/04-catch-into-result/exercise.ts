import { todo } from "foldlings/kit";

export type Result<T, E> = { ok: true; value: T } | { ok: false; error: E };

/**
 * Make a version of `fn` with the same parameters that returns a
 * `Result<T, Error>` and never throws. A thrown Error is kept; anything else
 * becomes an Error whose message is `String(thrown)`. No `any`, and no casts.
 *
 * @example catching(decodeURIComponent)("a%20b") // { ok: true, value: "a b" }
 */
export function catching(
  fn: (...args: any[]) => any,
): (...args: any[]) => Result<any, any> {
  return todo();
}
