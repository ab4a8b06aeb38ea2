// The folder is encoded twice, so `%20` becomes `%2520`: text taken from a URL,
// such as its `pathname`, has its codes already.
// Fails: test does not encode the folder
import path from "node:path";
import { pathToFileURL } from "node:url";

export function siblingUrl(moduleUrl: string, name: string): string {
  const folder = path.dirname(new URL(moduleUrl).pathname);
  return pathToFileURL(path.join(folder, name)).href;
}
