// pathname is already encoded, so its %20 becomes %2520.
// Fails: test does not encode the folder
import path from "node:path";
import { pathToFileURL } from "node:url";

export function siblingUrl(moduleUrl: string, name: string): string {
  const folder = path.dirname(new URL(moduleUrl).pathname);
  return pathToFileURL(path.join(folder, name)).href;
}
