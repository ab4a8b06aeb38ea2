// A path on another drive counts as inside: no `..` steps lead there, so the
// route that `relative` gives is an absolute path.
// Fails: test another drive is outside
import type { PlatformPath } from "node:path";

export function insideFolder(
  rules: PlatformPath,
  folder: string,
): (target: string) => boolean {
  return (target) => {
    const route = rules.relative(folder, target);
    return route !== "" && route.split(rules.sep)[0] !== "..";
  };
}
