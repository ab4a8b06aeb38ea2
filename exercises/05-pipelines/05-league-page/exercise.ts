import { todo } from "foldlings/kit";

export type Team = { name: string; points: number; withdrawn: boolean };

/**
 * Give one page of the table, as lines such as "3. Leeds (40)".
 * Leave out withdrawn teams. Sort by most points, then by name. Pages count
 * from 1, and positions count from 1 through the whole table.
 * Use no loop, and do not change the input.
 */
export function leaguePage(
  teams: readonly Team[],
  page: number,
  pageSize: number,
): string[] {
  return todo();
}
