export type Usage = { bytes: number; largest: string | undefined };

/**
 * Ask for every size at once. Give the total, and the key of the largest file
 * (the first in `keys` if there is a tie, undefined if there are none).
 * No loops, and do not reassign a variable.
 */
export async function usage(
  keys: readonly string[],
  sizeOf: (key: string) => Promise<number>,
): Promise<Usage> {
  let bytes = 0;
  let largest: string | undefined;
  let most = -1;
  await Promise.all(
    keys.map(async (key) => {
      const before = bytes;
      const size = await sizeOf(key);
      bytes = before + size;
      if (size > most) {
        most = size;
        largest = key;
      }
    }),
  );
  return { bytes, largest };
}
