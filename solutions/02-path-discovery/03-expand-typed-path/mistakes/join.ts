// Even an absolute path ends up under `cwd`, as happens with `join`, which
// glues pieces together without asking where they start.
// Fails: test an absolute path ignores cwd
import path from "node:path";

export function expandPath(typed: string, cwd: string, home: string): string {
  if (typed === "~" || typed.startsWith("~/")) {
    return path.posix.join(home, typed.slice(1));
  }
  return path.posix.join(cwd, typed);
}
