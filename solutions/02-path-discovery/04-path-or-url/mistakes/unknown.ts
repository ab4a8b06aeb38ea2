// unknown lets a caller pass anything at all, such as a number.
// Fails: type
import path from "node:path";
import { fileURLToPath } from "node:url";

export function toPath(location: unknown, cwd: string): string {
  const text = String(location);
  if (text.startsWith("file://")) return fileURLToPath(text);
  return path.resolve(cwd, text);
}
