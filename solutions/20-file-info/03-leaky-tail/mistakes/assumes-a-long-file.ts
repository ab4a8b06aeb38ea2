// A file shorter than `length` is read from a negative position, because
// counting back from its end overshoots its start.
// Fails: test gives all of a file that is too short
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
    const tail = new Uint8Array(length);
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
