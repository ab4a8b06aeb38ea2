// A search that starts at the root asks about it twice, because it climbs once
// before checking, and the root is its own parent.
// Fails: test asks only once when the start is the root
import type { PlatformPath } from "node:path";

export function findUpwards(
  rules: PlatformPath,
  start: string,
  isWanted: (folder: string) => boolean,
): string | undefined {
  let folder = rules.resolve(start);
  if (isWanted(folder)) return folder;
  do {
    folder = rules.dirname(folder);
    if (isWanted(folder)) return folder;
  } while (folder !== rules.dirname(folder));
  return undefined;
}
