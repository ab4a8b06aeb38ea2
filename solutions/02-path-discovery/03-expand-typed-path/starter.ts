import path from "node:path";
import { todo } from "foldlings/kit";

/**
 * Turn what the user typed into a tidy absolute path, using `path.posix`.
 * "~" alone, or before a "/" at the start, means `home`. Any other "~" is an
 * ordinary character. Relative paths start from `cwd`.
 *
 * @example expandPath("~/reports", "/srv", "/home/you") // "/home/you/reports"
 * @example expandPath("logs/", "/srv", "/home/you") // "/srv/logs"
 */
export function expandPath(typed: string, cwd: string, home: string): string {
  return todo();
}
