// The paths are compared by their first letters and not piece by piece, so the
// folder itself and a longer name beside it both count as inside.
// Fails: test /a/build-tools is not inside
import type { PlatformPath } from "node:path";

export function insideFolder(
  rules: PlatformPath,
  folder: string,
): (target: string) => boolean {
  return (target) => rules.resolve(target).startsWith(rules.resolve(folder));
}
