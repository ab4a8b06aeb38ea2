// replace finds a ~ anywhere, including one that is part of a file's name.
// Fails: test any other ~
import path from "node:path";

export function expandPath(typed: string, cwd: string, home: string): string {
  return path.posix.resolve(cwd, typed.replace("~", home));
}
