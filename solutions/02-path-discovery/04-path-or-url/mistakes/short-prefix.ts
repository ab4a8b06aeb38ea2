// An ordinary path can start with "file" too.
// Fails: test a path that merely starts
import path from "node:path";
import { fileURLToPath } from "node:url";

export function toPath(location: string | URL, cwd: string): string {
  if (typeof location === "string" && !location.startsWith("file")) {
    return path.resolve(cwd, location);
  }
  return fileURLToPath(location);
}
