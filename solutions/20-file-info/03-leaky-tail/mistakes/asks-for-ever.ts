// An empty read is followed by another, and a file that has been cut short will
// never supply the missing bytes.
// Fails: test gives up when a read gives nothing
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
      tail.set(piece, filled);
      filled += piece.length;
    }
    return tail;
  } finally {
    await file.close();
  }
}
