import { todo } from "foldlings/kit";

/**
 * Yield each line with its number in front, counting from 1. Read a line only
 * when one is asked for.
 *
 * @example [...numberLines(["start", "stop"])] // ["1: start", "2: stop"]
 */
export function* numberLines(lines: Iterable<string>): Generator<string> {
  todo();
}
