import path from "node:path";
import { fileURLToPath } from "node:url";
import { todo } from "foldlings/kit";

/**
 * Give the absolute path for a URL object, a string that starts with
 * "file://", or a path (resolved from `cwd`).
 *
 * Replace `any` with a type that allows a string or a URL and nothing else.
 * No casts, and no `pathname`, which is not a path on Windows.
 *
 * @example toPath("file:///srv/a.ts", "/tmp") // "/srv/a.ts"
 * @example toPath("a.ts", "/tmp") // "/tmp/a.ts"
 */
export function toPath(location: any, cwd: string): string {
  return todo();
}
