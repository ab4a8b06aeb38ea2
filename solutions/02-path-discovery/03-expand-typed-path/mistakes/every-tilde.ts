// A `~` that is part of a name is swapped for `home` too, as happens with
// `replace`, which finds it anywhere in the text.
// Fails: test any other ~
import path from "node:path";

export function expandPath(typed: string, cwd: string, home: string): string {
  return path.posix.resolve(cwd, typed.replace("~", home));
}
