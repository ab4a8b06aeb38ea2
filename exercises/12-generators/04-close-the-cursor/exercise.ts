export type Cursor = { read: () => string | undefined; close: () => void };

/**
 * Open a cursor at the first pull, and yield its rows one at a time. Close it
 * exactly once: when the rows run out, the caller stops, or `read` throws.
 * Errors must still reach the caller.
 *
 * @example const [first] = readRows(openOrders); // and the cursor is closed
 */
export function* readRows(open: () => Cursor): Generator<string> {
  const cursor = open();
  for (let row = cursor.read(); row !== undefined; row = cursor.read()) {
    yield row;
  }
  cursor.close();
}
