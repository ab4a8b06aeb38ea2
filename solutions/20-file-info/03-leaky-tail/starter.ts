export type OpenFile = {
  readonly size: number;
  read(position: number, length: number): Promise<Uint8Array>;
  close(): Promise<void>;
};

/**
 * Repair this. Give the last `length` bytes, or all of a shorter file. A read
 * may give only some of what was asked for; if it gives none, throw. Always
 * close the file, and wait for that.
 */
export async function readEnd(
  open: () => Promise<OpenFile>,
  length: number,
): Promise<Uint8Array> {
  const file = await open();
  const tail = await file.read(file.size - length, length);
  await file.close();
  return tail;
}
