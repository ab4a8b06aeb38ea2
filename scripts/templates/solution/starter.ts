import { todo } from "foldlings/kit";

/**
 * Keep the words of more than three letters, in their order. Use no loop.
 *
 * @example longWords(["map", "fold"]) // ["fold"]
 */
export function longWords(words: readonly string[]): string[] {
  return todo();
}
