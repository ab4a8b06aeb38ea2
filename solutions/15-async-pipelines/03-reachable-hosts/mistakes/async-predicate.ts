// Every host is kept, because a promise is being tested in place of its answer,
// and every promise is truthy.
// Fails: test drops a host that is down
export async function reachable(
  hosts: readonly string[],
  ping: (host: string) => Promise<boolean>,
): Promise<string[]> {
  return hosts.filter(async (host) => await ping(host).catch(() => false));
}
