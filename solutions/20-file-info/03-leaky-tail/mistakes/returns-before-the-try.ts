// An empty file is opened and never closed, as happens when an early `return`
// comes before the `try` and so misses its `finally`.
// Fails: test closes an empty file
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
  if (file.size === 0) return new Uint8Array();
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
    await file.close();
  }
}
