// Every entry of a repeated host gets the verdict of a single ping, as happens
// when verdicts are looked up by name.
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
