import { todo } from "foldlings/kit";

export type Cell = string | number | boolean | null | readonly string[];
export type Row = readonly Cell[];

/**
 * Turn every cell into text, keeping the rows as they are laid out.
 * A string stays, a number gets two decimal places, a boolean is "yes" or
 * "no", null is "-", and an array is joined with ", ".
 * Use no loop, cast or `any`, and do not change the input.
 *
 * @example formatSheet([[1, true], [null]]) // [["1.00", "yes"], ["-"]]
 */
export function formatSheet(rows: readonly Row[]): string[][] {
  return todo();
}
