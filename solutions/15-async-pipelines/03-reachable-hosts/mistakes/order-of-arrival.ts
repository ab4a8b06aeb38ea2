// Hosts are collected as their answers arrive, so a quick host overtakes a slow
// one.
// Fails: test keeps the order of the list
export async function reachable(
  hosts: readonly string[],
  ping: (host: string) => Promise<boolean>,
): Promise<string[]> {
  const up: string[] = [];
  await Promise.all(
    hosts.map(async (host) => {
      if (await ping(host).catch(() => false)) up.push(host);
    }),
  );
  return up;
}
