// The names come back in lower case, and on Linux `kettle.mp3` is not the file
// called `KETTLE.MP3`.
// Fails: test leaves its spelling alone
import path from "node:path";

export function pickByExtension(
  names: readonly string[],
  extensions: readonly string[],
): string[] {
  const wanted = new Set(extensions.map((text) => text.toLowerCase()));
  return names
    .map((name) => name.toLowerCase())
    .filter((name) => wanted.has(path.extname(name).toLowerCase()));
}
