// Every string is taken for a path, so one that starts with `file://` is read
// as a folder called `file:` inside `cwd`.
// Fails: test a string can be a URL too
import path from "node:path";
import { fileURLToPath } from "node:url";

export function toPath(location: string | URL, cwd: string): string {
  if (typeof location === "string") return path.resolve(cwd, location);
  return fileURLToPath(location);
}
