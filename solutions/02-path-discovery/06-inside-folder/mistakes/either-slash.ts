// Under POSIX rules a backslash is an ordinary character, not a separator.
// Fails: test under POSIX rules, a backslash
import type { PlatformPath } from "node:path";

export function insideFolder(
  rules: PlatformPath,
  folder: string,
): (target: string) => boolean {
  return (target) => {
    const route = rules.relative(folder, target);
    const goesUp = route.replaceAll("\\", "/").split("/")[0] === "..";
    return route !== "" && !goesUp && !rules.isAbsolute(route);
  };
}
