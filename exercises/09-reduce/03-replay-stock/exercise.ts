import { todo } from "foldlings/kit";

export type Stock = { level: number; refused: number };

/**
 * Give the stock after one movement, as the loop below does. Leave the stock
 * that you were given unchanged.
 *
 * @example applyMovement({ level: 3, refused: 0 }, -5)
 * // { level: 3, refused: 1 }
 */
export function applyMovement(stock: Stock, movement: number): Stock {
  return todo();
}

/** Rewrite this as a fold: no loops, and do not reassign a variable. */
export function replay(movements: readonly number[]): Stock {
  let level = 0;
  let refused = 0;
  for (const movement of movements) {
    if (level + movement < 0) refused += 1;
    else level += movement;
  }
  return { level, refused };
}
