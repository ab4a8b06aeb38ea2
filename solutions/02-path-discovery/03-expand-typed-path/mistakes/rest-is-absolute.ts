// Without its ~, "~/reports" is "/reports", which makes resolve discard home.
// Fails: test ~/reports is under home
import path from "node:path";

export function expandPath(typed: string, cwd: string, home: string): string {
  if (typed === "~" || typed.startsWith("~/")) {
    return path.posix.resolve(home, typed.slice(1));
  }
  return path.posix.resolve(cwd, typed);
}
