// `new URL` throws on a link such as "/about", so the filter must come first.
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
