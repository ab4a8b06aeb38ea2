// A dot at the front is not an extension, but one may still follow it.
// Fails: test keeps a hidden file
import path from "node:path";

export function pickByExtension(
  names: readonly string[],
  extensions: readonly string[],
): string[] {
  const wanted = new Set(extensions.map((text) => text.toLowerCase()));
  return names
    .filter((name) => !name.startsWith("."))
    .filter((name) => wanted.has(path.extname(name).toLowerCase()));
}
