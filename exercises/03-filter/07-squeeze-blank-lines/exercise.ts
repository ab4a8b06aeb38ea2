import { todo } from "foldlings/kit";

/**
 * Keep only the first line of each run of blank lines. A blank line is empty
 * or all white space. Other lines stay, and no line is altered.
 * Use no loop, reassign no variable, and do not change the input.
 *
 * @example squeezeBlankLines(["a", "", " ", "b"]) // ["a", "", "b"]
 */
export function squeezeBlankLines(lines: readonly string[]): string[] {
  return todo();
}
