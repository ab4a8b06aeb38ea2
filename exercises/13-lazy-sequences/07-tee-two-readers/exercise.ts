import { todo } from "foldlings/kit";

/**
 * Split one source into two readers that each see every item. Pull an item
 * once, when the first reader asks for it. One reader stopping early must not
 * affect the other.
 *
 * @example
 * const [left, right] = tee("ab");
 * [...left, ...right]; // ["a", "b", "a", "b"]
 */
export function tee<T>(
  items: Iterable<T>,
): [IterableIterator<T>, IterableIterator<T>] {
  return todo();
}
