// Links reach `new URL` before it is certain that they are web addresses, and
// it throws on one such as `/about`.
// Fails: test skips other links
export function externalHosts(
  links: readonly string[],
  ownHost: string,
): string[] {
  const hosts = links
    .map((link) => new URL(link))
    .filter((url) => url.protocol.startsWith("http"))
    .map((url) => url.hostname)
    .filter((host) => host !== ownHost);
  return [...new Set(hosts)].toSorted();
}
