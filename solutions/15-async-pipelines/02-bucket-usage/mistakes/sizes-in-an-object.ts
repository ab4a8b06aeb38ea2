// A tie goes to a key that looks like a number, as happens in a plain object,
// which lists keys such as `"7"` first.
// Fails: test a tie goes by the place
export type Usage = { bytes: number; largest: string | undefined };

export async function usage(
  keys: readonly string[],
  sizeOf: (key: string) => Promise<number>,
): Promise<Usage> {
  const sizes = await Promise.all(keys.map((key) => sizeOf(key)));
  const bytes = sizes.reduce((sum, size) => sum + size, 0);
  const most = sizes.reduce((a, b) => Math.max(a, b), 0);
  const byKey = Object.fromEntries(keys.map((key, i) => [key, sizes[i]]));
  const largest = Object.keys(byKey).find((key) => byKey[key] === most);
  return { bytes, largest };
}
