import { todo } from "foldlings/kit";

/**
 * Give the items that pass, then those that do not, each in order. Ask `keep`
 * once about each item, passing nothing else. No loops, no `filter`, no `any`
 * and no casts.
 *
 * @example partition([1, 2, 3], (n) => n === 2) // [[2], [1, 3]]
 */
export function partition<T>(
  items: readonly T[],
  keep: (item: T) => boolean,
): [T[], T[]] {
  return todo();
}
