// One rejected ping loses the good answers too, as when the only `catch` is
// round the whole of `Promise.all`.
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
