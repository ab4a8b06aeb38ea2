import { todo } from "foldlings/kit";

/**
 * Expand pages and ranges, separated by commas, in the order typed.
 * Ranges include both ends. A blank part or a backwards range gives no pages.
 * There may be spaces around numbers. Use no loop.
 *
 * @example expandPages("9-11, 2,") // [9, 10, 11, 2]
 */
export function expandPages(text: string): number[] {
  return todo();
}
