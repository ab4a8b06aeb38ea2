import { todo } from "foldlings/kit";

/** Negative if a comes first, positive if b does, and zero for a tie. */
export type Compare<T> = (a: T, b: T) => number;

/** Make a comparator for the opposite order. A tie is still a tie. */
export function descending<T>(compare: Compare<T>): Compare<T> {
  return todo();
}

/**
 * Make a comparator that asks these from left to right. The first that does not
 * find a tie decides, and the rest are not called. With none, everything ties.
 * No loops, and do not reassign a variable.
 *
 * @example uploads.toSorted(breakTies(descending(bySize), byName))
 */
export function breakTies<T>(...comparators: Compare<T>[]): Compare<T> {
  return todo();
}
