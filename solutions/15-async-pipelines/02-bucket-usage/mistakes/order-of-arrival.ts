// The sizes are collected in the order they arrive, so after a slow request
// they no longer line up with `keys`.
// Fails: test pairs each size
export type Usage = { bytes: number; largest: string | undefined };

export async function usage(
  keys: readonly string[],
  sizeOf: (key: string) => Promise<number>,
): Promise<Usage> {
  const sizes: number[] = [];
  await Promise.all(keys.map(async (key) => sizes.push(await sizeOf(key))));
  const bytes = sizes.reduce((sum, size) => sum + size, 0);
  const most = sizes.reduce((a, b) => Math.max(a, b), 0);
  return { bytes, largest: keys.find((_, index) => sizes[index] === most) };
}
