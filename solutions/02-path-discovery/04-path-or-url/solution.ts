import path from "node:path";
import { fileURLToPath } from "node:url";

export function toPath(location: string | URL, cwd: string): string {
  // The typeof test narrows `location` to a string, both after the && and
  // inside the block, so no cast is needed.
  if (typeof location === "string" && !location.startsWith("file://")) {
    return path.resolve(cwd, location);
  }
  return fileURLToPath(location);
}
