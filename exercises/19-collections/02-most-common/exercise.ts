import { todo } from "foldlings/kit";

/**
 * The n most frequent items with their counts, highest first. Items compare as
 * Map keys do, and ties stay in the order first seen. None if n is 0 or less.
 *
 * @example mostCommon("abracadabra", 3) // [["a", 5], ["b", 2], ["r", 2]]
 */
export function mostCommon<T>(items: Iterable<T>, n: number): [T, number][] {
  return todo();
}
