// dirname drops a .. like any other piece, so this visits folders that are not
// above the start.
// Fails: test tidies the start
import type { PlatformPath } from "node:path";

export function findUpwards(
  rules: PlatformPath,
  start: string,
  isWanted: (folder: string) => boolean,
): string | undefined {
  let folder = start;
  while (!isWanted(folder)) {
    if (folder === rules.dirname(folder)) return undefined;
    folder = rules.dirname(folder);
  }
  return folder;
}
