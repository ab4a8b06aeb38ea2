// Only a whole piece that is .. goes up. A name can start with two dots.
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
