// A host is listed more than once: two different links can have the same host,
// so repeats can appear even when no link is repeated.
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
