// Every name that starts with a dot is dropped: a dot at the front does not
// begin an extension, but a later one does.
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
