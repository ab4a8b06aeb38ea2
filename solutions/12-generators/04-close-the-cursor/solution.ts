export type Cursor = { read: () => string | undefined; close: () => void };

export function* readRows(open: () => Cursor): Generator<string> {
  // Opening stays outside the try: if it fails, there is nothing to close.
  const cursor = open();
  try {
    for (let row = cursor.read(); row !== undefined; row = cursor.read()) {
      yield row;
    }
  } finally {
    cursor.close();
  }
}
