// The cursor is closed twice when the rows run out, as happens when it is
// closed both at the normal end and in a `finally`.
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
