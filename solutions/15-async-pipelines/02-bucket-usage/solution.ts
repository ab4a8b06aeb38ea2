export type Usage = { bytes: number; largest: string | undefined };

export async function usage(
  keys: readonly string[],
  sizeOf: (key: string) => Promise<number>,
): Promise<Usage> {
  // After this line nothing waits, so the order of arrival cannot matter.
  const sizes = await Promise.all(keys.map((key) => sizeOf(key)));
  const bytes = sizes.reduce((sum, size) => sum + size, 0);
  const most = sizes.reduce((a, b) => Math.max(a, b), 0);
  return { bytes, largest: keys.find((_, index) => sizes[index] === most) };
}
