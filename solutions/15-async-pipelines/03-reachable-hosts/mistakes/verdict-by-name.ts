// `indexOf` finds the first entry, so a repeat is judged by the wrong ping.
// Fails: test judges each entry
export async function reachable(
  hosts: readonly string[],
  ping: (host: string) => Promise<boolean>,
): Promise<string[]> {
  const verdicts = await Promise.all(
    hosts.map((host) => ping(host).catch(() => false)),
  );
  return hosts.filter((host) => verdicts[hosts.indexOf(host)]);
}
