// The cursor stays open when the caller stops early, which is not an error: it
// skips both a `catch` block and the lines after the loop.
// Fails: test closes the cursor when the caller stops early
export type Cursor = { read: () => string | undefined; close: () => void };

export function* readRows(open: () => Cursor): Generator<string> {
  const cursor = open();
  try {
    for (let row = cursor.read(); row !== undefined; row = cursor.read()) {
      yield row;
    }
  } catch (error) {
    cursor.close();
    throw error;
  }
  cursor.close();
}
