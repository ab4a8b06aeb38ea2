import path from "node:path";
import { fileURLToPath, pathToFileURL } from "node:url";
import { todo } from "foldlings/kit";

/**
 * Give the file URL, as a string, of the file called `name` in the module's
 * folder. `name` is a bare file name, which may contain spaces, # or %.
 *
 * @example siblingUrl("file:///srv/run.ts", "#1.ts") // "file:///srv/%231.ts"
 */
export function siblingUrl(moduleUrl: string, name: string): string {
  return todo();
}
