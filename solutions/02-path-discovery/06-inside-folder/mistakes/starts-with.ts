// A longer name can start with the same letters as the folder's.
// Fails: test /a/build-tools is not inside
import type { PlatformPath } from "node:path";

export function insideFolder(
  rules: PlatformPath,
  folder: string,
): (target: string) => boolean {
  return (target) => rules.resolve(target).startsWith(rules.resolve(folder));
}
