/**
 * List the hosts of the web links, apart from `ownHost`, once each and sorted.
 * This version gives the right results. Rewrite it as a pipeline, with no loop
 * and no reassignment. Do not change the input.
 */
export function externalHosts(
  links: readonly string[],
  ownHost: string,
): string[] {
  const hosts: string[] = [];
  for (const link of links) {
    if (link.startsWith("http://") || link.startsWith("https://")) {
      const host = new URL(link).hostname;
      if (host === ownHost) continue;
      if (!hosts.includes(host)) hosts.push(host);
    }
  }
  return hosts.sort();
}
