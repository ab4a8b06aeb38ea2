// The route to another drive has no .. in it. It is an absolute path.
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
