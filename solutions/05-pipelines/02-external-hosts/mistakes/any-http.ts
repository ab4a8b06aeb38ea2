// The check on how a link starts is too loose: a link such as
// `httpx://example.org/` begins with `http` and is not a web address.
// Fails: test counts only links that start with exactly
export function externalHosts(
  links: readonly string[],
  ownHost: string,
): string[] {
  return links
    .filter((link) => link.startsWith("http") && link.includes("://"))
    .map((link) => new URL(link).hostname)
    .filter((host) => host !== ownHost)
    .filter((host, index, hosts) => hosts.indexOf(host) === index)
    .toSorted();
}
