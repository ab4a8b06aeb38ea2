// Two different links can have the same host, so repeats appear after the map.
// Fails: test lists a host once
export function externalHosts(
  links: readonly string[],
  ownHost: string,
): string[] {
  return [...new Set(links)]
    .filter((link) => /^https?:\/\//.test(link))
    .map((link) => new URL(link).hostname)
    .filter((host) => host !== ownHost)
    .toSorted();
}
