import path from "node:path";
import { fileURLToPath } from "node:url";

export function templatePath(moduleUrl: string, name: string): string {
  // fileURLToPath undoes the % codes and deals with drive letters. It comes
  // first, so that `name`, which was never part of a URL, is not decoded.
  const file = fileURLToPath(moduleUrl);
  return path.join(path.dirname(file), "templates", name);
}
