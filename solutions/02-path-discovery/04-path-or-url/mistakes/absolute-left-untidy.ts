// An absolute path needs no cwd, but it may still have a .. to resolve.
// Fails: test tidies every path
import path from "node:path";
import { fileURLToPath } from "node:url";

export function toPath(location: string | URL, cwd: string): string {
  if (typeof location !== "string" || location.startsWith("file://")) {
    return fileURLToPath(location);
  }
  return path.isAbsolute(location) ? location : path.resolve(cwd, location);
}
