import { todo } from "foldlings/kit";

/**
 * Give at most three scores, highest first, with repeats kept. Leave the input
 * unchanged.
 *
 * @example topThree([40, 100, 9, 100, 75]) // [100, 100, 75]
 */
export function topThree(scores: readonly number[]): number[] {
  return todo();
}
