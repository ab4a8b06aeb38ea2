// `home` is lost: without its `~`, `~/reports` is the absolute path `/reports`,
// and `resolve` discards whatever comes before one.
// Fails: test ~/reports is under home
import path from "node:path";

export function expandPath(typed: string, cwd: string, home: string): string {
  if (typed === "~" || typed.startsWith("~/")) {
    return path.posix.resolve(home, typed.slice(1));
  }
  return path.posix.resolve(cwd, typed);
}
