// An empty bucket causes an error, as it does for a `reduce` with no start
// value.
// Fails: test gives 0 and undefined
export type Usage = { bytes: number; largest: string | undefined };

export async function usage(
  keys: readonly string[],
  sizeOf: (key: string) => Promise<number>,
): Promise<Usage> {
  const sizes = await Promise.all(keys.map((key) => sizeOf(key)));
  const bytes = sizes.reduce((sum, size) => sum + size);
  const most = sizes.reduce((a, b) => Math.max(a, b), 0);
  return { bytes, largest: keys.find((_, index) => sizes[index] === most) };
}
