// The search gives up on reaching the root, before `isWanted` has been asked
// about it.
// Fails: test the root counts too
import type { PlatformPath } from "node:path";

export function findUpwards(
  rules: PlatformPath,
  start: string,
  isWanted: (folder: string) => boolean,
): string | undefined {
  let folder = rules.resolve(start);
  while (folder !== rules.dirname(folder)) {
    if (isWanted(folder)) return folder;
    folder = rules.dirname(folder);
  }
  return undefined;
}
