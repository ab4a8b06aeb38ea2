import path from "node:path";
import { fileURLToPath, pathToFileURL } from "node:url";

export function siblingUrl(moduleUrl: string, name: string): string {
  // Joining as paths keeps # and % ordinary. The result is then encoded once,
  // as a whole, so nothing is missed and nothing is encoded twice.
  const folder = path.dirname(fileURLToPath(moduleUrl));
  return pathToFileURL(path.join(folder, name)).href;
}
