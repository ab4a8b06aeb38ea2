import type { PlatformPath } from "node:path";
import { todo } from "foldlings/kit";

/**
 * Find the nearest folder, at or above `start`, for which `isWanted` is true,
 * or `undefined` if there is none. Tidy `start` first. Ask about each folder
 * once, nearest first, the root included, and stop at the first yes.
 * If `isWanted` throws, let the error through.
 *
 * `rules` is path.posix or path.win32, so the root is not always "/".
 *
 * @example findUpwards(path.posix, "/a/b/c", (f) => f.length < 3) // "/a"
 */
export function findUpwards(
  rules: PlatformPath,
  start: string,
  isWanted: (folder: string) => boolean,
): string | undefined {
  return todo();
}
