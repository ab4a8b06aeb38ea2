// A lone `~` gives back `home` just as it came, skipping the tidying, and
// `home` may have a slash at its end.
// Fails: test tidies cwd and home
import path from "node:path";

export function expandPath(typed: string, cwd: string, home: string): string {
  if (typed === "~") return home;
  if (typed.startsWith("~/")) {
    return path.posix.resolve(home, `.${typed.slice(1)}`);
  }
  return path.posix.resolve(cwd, typed);
}
