import { todo } from "foldlings/kit";

/**
 * Pair items by position, up to the end of the shorter array. Replace `unknown`
 * so that each pair is a tuple of the two item types. No `any` and no casts.
 *
 * @example zip(["web", "db"], [80]) // [["web", 80]], a [string, number][]
 */
export function zip(
  left: readonly unknown[],
  right: readonly unknown[],
): unknown[] {
  return todo();
}

/**
 * Pair a count, beginning at `start`, with each item. Give it real types too.
 *
 * @example enumerate(["red"], 1) // [[1, "red"]], a [number, string][]
 */
export function enumerate(items: readonly unknown[], start = 0): unknown[] {
  return todo();
}
