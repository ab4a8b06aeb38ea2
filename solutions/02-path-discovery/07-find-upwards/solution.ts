import type { PlatformPath } from "node:path";

export function findUpwards(
  rules: PlatformPath,
  start: string,
  isWanted: (folder: string) => boolean,
): string | undefined {
  let folder = rules.resolve(start);
  while (!isWanted(folder)) {
    const parent = rules.dirname(folder);
    // Only a root is its own parent, so there is no need to know how this
    // system spells one.
    if (parent === folder) return undefined;
    folder = parent;
  }
  return folder;
}
