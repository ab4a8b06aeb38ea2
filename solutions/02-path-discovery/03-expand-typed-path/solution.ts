import path from "node:path";

export function expandPath(typed: string, cwd: string, home: string): string {
  const fromHome = typed === "~" || typed.startsWith("~/");
  // With the ~ replaced, one resolve covers every case: it ignores cwd when the
  // path is absolute, and tidies the result either way.
  const expanded = fromHome ? `${home}/${typed.slice(1)}` : typed;
  return path.posix.resolve(cwd, expanded);
}
