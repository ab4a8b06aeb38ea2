// A `catch` on the whole of `Promise.all` loses the good answers too.
// Fails: test drops a host whose ping rejects
export async function reachable(
  hosts: readonly string[],
  ping: (host: string) => Promise<boolean>,
): Promise<string[]> {
  const verdicts = await Promise.all(hosts.map((host) => ping(host))).catch(
    () => [],
  );
  return hosts.filter((_, index) => verdicts[index]);
}
