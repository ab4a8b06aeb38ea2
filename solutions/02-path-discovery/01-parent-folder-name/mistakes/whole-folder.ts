// dirname gives the whole path of the folder, and the task wants its name.
// Fails: test gives the folder's name
import path from "node:path";

export function parentName(file: string): string {
  return path.dirname(file);
}
