// join puts even an absolute path under cwd.
// Fails: test an absolute path ignores cwd
import path from "node:path";

export function expandPath(typed: string, cwd: string, home: string): string {
  if (typed === "~" || typed.startsWith("~/")) {
    return path.posix.join(home, typed.slice(1));
  }
  return path.posix.join(cwd, typed);
}
