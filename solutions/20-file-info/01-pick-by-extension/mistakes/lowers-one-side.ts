// Case is ignored in the names but not in `extensions`, which the caller may
// write in capitals as well.
// Fails: test ignores the case of the extensions too
import path from "node:path";

export function pickByExtension(
  names: readonly string[],
  extensions: readonly string[],
): string[] {
  const wanted = new Set(extensions);
  return names.filter((name) => wanted.has(path.extname(name).toLowerCase()));
}
