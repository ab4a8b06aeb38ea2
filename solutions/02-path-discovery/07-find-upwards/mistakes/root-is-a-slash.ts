// The climb ends only at `/`, which a Windows path never reaches, so the search
// asks about the drive's root for ever.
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
