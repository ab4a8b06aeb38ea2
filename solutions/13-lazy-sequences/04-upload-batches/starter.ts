/**
 * Yield arrays of `size` items, then any left over. Each must be a new array,
 * never empty, and yielded without pulling beyond it. There are three faults.
 *
 * @example [...batches("abc", 2)] // [["a", "b"], ["c"]]
 */
export function* batches<T>(items: Iterable<T>, size: number): Generator<T[]> {
  const batch: T[] = [];
  for (const item of items) {
    if (batch.length === size) {
      yield batch;
      batch.length = 0;
    }
    batch.push(item);
  }
  yield batch;
}
