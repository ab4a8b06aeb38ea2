import path from "node:path";

export function pickByExtension(
  names: readonly string[],
  extensions: readonly string[],
): string[] {
  const wanted = new Set(extensions.map((text) => text.toLowerCase()));
  // Only the question is in lower case. The name must still open the file.
  return names.filter((name) => wanted.has(path.extname(name).toLowerCase()));
}
