const isWebLink = (link: string): boolean =>
  link.startsWith("http://") || link.startsWith("https://");

export function externalHosts(
  links: readonly string[],
  ownHost: string,
): string[] {
  // The first filter protects `new URL` from links that it would throw on.
  // Repeats are dropped after the map, since different links can share a host.
  return links
    .filter(isWebLink)
    .map((link) => new URL(link).hostname)
    .filter((host) => host !== ownHost)
    .filter((host, index, hosts) => hosts.indexOf(host) === index)
    .toSorted();
}
