// An absolute path is handed back untouched, but although it needs no `cwd`, it
// may have a `..` to tidy away.
// Fails: test tidies every path
import path from "node:path";
import { fileURLToPath } from "node:url";

export function toPath(location: string | URL, cwd: string): string {
  if (typeof location !== "string" || location.startsWith("file://")) {
    return fileURLToPath(location);
  }
  return path.isAbsolute(location) ? location : path.resolve(cwd, location);
}
