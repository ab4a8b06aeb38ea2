import type { PlatformPath } from "node:path";

export function insideFolder(
  rules: PlatformPath,
  folder: string,
): (target: string) => boolean {
  return (target) => {
    // relative tidies both paths and knows when case matters. What is left is
    // to reject a route that goes nowhere, goes up, or changes drive.
    const route = rules.relative(folder, target);
    const firstStep = route.split(rules.sep)[0];
    return route !== "" && firstStep !== ".." && !rules.isAbsolute(route);
  };
}
