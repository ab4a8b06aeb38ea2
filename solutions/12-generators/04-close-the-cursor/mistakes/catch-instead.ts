// Stopping early is not an error, so the catch block never hears of it.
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
