import path from "node:path";
import { todo } from "foldlings/kit";

/**
 * Keep the names whose last extension is listed, in any case. No loops.
 *
 * @example pickByExtension(["A.MP3", "b.txt"], [".mp3"]) // ["A.MP3"]
 */
export function pickByExtension(
  names: readonly string[],
  extensions: readonly string[],
): string[] {
  return todo();
}
