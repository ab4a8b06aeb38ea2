import { todo } from "foldlings/kit";

export type Verdict = { firstBroken: number };

/**
 * Yield the build halfway between the known good and the known bad, rounded
 * down, and be sent whether it is broken. Return the verdict once the two are
 * neighbours. Replace each `any`.
 *
 * @example
 * const search = bisect(10, 12);
 * search.next().value; // 11
 * search.next(true).value; // { firstBroken: 11 }
 */
export function* bisect(good: number, bad: number): Generator<any, any, any> {
  return todo();
}
