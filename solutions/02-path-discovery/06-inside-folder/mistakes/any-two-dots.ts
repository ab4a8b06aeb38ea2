// A name that merely starts with two dots is taken for a step upwards, but only
// a whole piece that is `..` goes up.
// Fails: test ..cache is an ordinary name
import type { PlatformPath } from "node:path";

export function insideFolder(
  rules: PlatformPath,
  folder: string,
): (target: string) => boolean {
  return (target) => {
    const route = rules.relative(folder, target);
    return route !== "" && !route.startsWith("..") && !rules.isAbsolute(route);
  };
}
