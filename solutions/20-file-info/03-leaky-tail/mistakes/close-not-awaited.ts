// The file's `close` is called but not waited for, so `readEnd` settles while
// the file is in the middle of closing.
// Fails: test waits for the file to close
export type OpenFile = {
  readonly size: number;
  read(position: number, length: number): Promise<Uint8Array>;
  close(): Promise<void>;
};

export async function readEnd(
  open: () => Promise<OpenFile>,
  length: number,
): Promise<Uint8Array> {
  const file = await open();
  try {
    const tail = new Uint8Array(Math.min(length, file.size));
    let filled = 0;
    while (filled < tail.length) {
      const missing = tail.length - filled;
      const piece = await file.read(file.size - missing, missing);
      if (piece.length === 0) throw new Error("The file ended too soon");
      tail.set(piece, filled);
      filled += piece.length;
    }
    return tail;
  } finally {
    file.close();
  }
}
