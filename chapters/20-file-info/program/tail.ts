import { open, stat } from "node:fs/promises";

// #region tail
/** The last `length` bytes of a file, or all of it if it is shorter. */
export async function readTail(path: string, length: number) {
  const info = await stat(path);
  // Opening a named pipe would wait for a writer that may never come.
  if (!info.isFile()) throw new Error("not an ordinary file");

  const tail = new Uint8Array(Math.min(length, info.size));
  const file = await open(path);
  try {
    const position = info.size - tail.length;
    const { bytesRead } = await file.read(tail, 0, tail.length, position);
    if (bytesRead < tail.length) throw new Error("it ended too soon");
    return tail;
  } finally {
    await file.close();
  }
}
// #endregion
