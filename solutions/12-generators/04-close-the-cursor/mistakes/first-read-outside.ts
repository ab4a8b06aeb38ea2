// The cursor stays open if the very first `read` throws, as happens when that
// read comes before the `try`.
// Fails: test closes the cursor when the very first read throws
export type Cursor = { read: () => string | undefined; close: () => void };

export function* readRows(open: () => Cursor): Generator<string> {
  const cursor = open();
  const first = cursor.read();
  try {
    for (let row = first; row !== undefined; row = cursor.read()) yield row;
  } finally {
    cursor.close();
  }
}
