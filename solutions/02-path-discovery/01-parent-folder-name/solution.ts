import path from "node:path";

export function parentName(file: string): string {
  // These two already know about bare names, doubled slashes and the root,
  // each of which would need a special case after split("/").
  return path.basename(path.dirname(file));
}
