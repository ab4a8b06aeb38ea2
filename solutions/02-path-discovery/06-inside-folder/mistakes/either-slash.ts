// A backslash is taken for a separator whatever `rules` says, but under POSIX
// rules it is an ordinary character in a name.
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
