// On Windows the climb never reaches /, so it asks about the drive for ever.
// Fails: test stops at a Windows root
import type { PlatformPath } from "node:path";

export function findUpwards(
  rules: PlatformPath,
  start: string,
  isWanted: (folder: string) => boolean,
): string | undefined {
  let folder = rules.resolve(start);
  while (!isWanted(folder)) {
    if (folder === "/") return undefined;
    folder = rules.dirname(folder);
  }
  return folder;
}
