// finally also runs at the normal end, so the old close is now one too many.
// Fails: test yields the rows, then closes
export type Cursor = { read: () => string | undefined; close: () => void };

export function* readRows(open: () => Cursor): Generator<string> {
  const cursor = open();
  try {
    for (let row = cursor.read(); row !== undefined; row = cursor.read()) {
      yield row;
    }
    cursor.close();
  } finally {
    cursor.close();
  }
}
