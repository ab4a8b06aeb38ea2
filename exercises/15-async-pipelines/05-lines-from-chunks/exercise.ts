import { todo } from "foldlings/kit";

/**
 * Yield the lines of a text that arrives in chunks, without their "\n" or
 * "\r\n". Empty lines count, and so does any text after the last ending.
 * Read no chunk until you need it, and close the source if you are closed.
 * If the source throws, let the error through, and yield no unfinished line.
 */
export async function* toLines(
  chunks: AsyncIterable<string>,
): AsyncGenerator<string> {
  todo();
}
