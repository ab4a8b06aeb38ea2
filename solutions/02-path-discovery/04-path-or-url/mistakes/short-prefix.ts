// A path such as `files/a.ts` is taken for a URL, because the check is content
// with the first few letters of the prefix.
// Fails: test a path that merely starts
import path from "node:path";
import { fileURLToPath } from "node:url";

export function toPath(location: string | URL, cwd: string): string {
  if (typeof location === "string" && !location.startsWith("file")) {
    return path.resolve(cwd, location);
  }
  return fileURLToPath(location);
}
