// import.meta.url is a string, and this takes it for a folder called file:.
// Fails: test a string can be a URL too
import path from "node:path";
import { fileURLToPath } from "node:url";

export function toPath(location: string | URL, cwd: string): string {
  if (typeof location === "string") return path.resolve(cwd, location);
  return fileURLToPath(location);
}
