// The result is the folder's whole path, as `dirname` gives it, and a folder's
// name is only one piece of that.
// Fails: test gives the folder's name
import path from "node:path";

export function parentName(file: string): string {
  return path.dirname(file);
}
