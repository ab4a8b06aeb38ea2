export async function reachable(
  hosts: readonly string[],
  ping: (host: string) => Promise<boolean>,
): Promise<string[]> {
  // `filter` cannot wait, so the waiting is done by a map beforehand.
  const verdicts = await Promise.all(
    hosts.map((host) => ping(host).catch(() => false)),
  );
  return hosts.filter((_, index) => verdicts[index]);
}
