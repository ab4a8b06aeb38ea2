import type { PlatformPath } from "node:path";
import { todo } from "foldlings/kit";

/**
 * Make a function that says whether a path is inside `folder`, at any depth.
 * A folder is not inside itself. Both paths are absolute, but may be untidy.
 *
 * `rules` is path.posix or path.win32: call rules.relative, rules.isAbsolute
 * and so on. Mind other drives, and names such as "..cache".
 *
 * @example insideFolder(path.posix, "/build")("/build/app.js") // true
 * @example insideFolder(path.posix, "/build")("/build-tools") // false
 */
export function insideFolder(
  rules: PlatformPath,
  folder: string,
): (target: string) => boolean {
  return todo();
}
