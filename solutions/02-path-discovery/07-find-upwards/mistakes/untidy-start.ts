// The climb begins from `start` as it was written, so a `..` is dropped like
// any other piece and the wrong folders are asked about.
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
