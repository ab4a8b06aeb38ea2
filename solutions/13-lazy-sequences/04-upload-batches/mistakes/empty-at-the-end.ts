// A last batch is yielded even when it is empty: with no items, or items that
// divide exactly, nothing is left over for it.
// Fails: test never yields an empty batch
export function* batches<T>(items: Iterable<T>, size: number): Generator<T[]> {
  let batch: T[] = [];
  for (const item of items) {
    batch.push(item);
    if (batch.length === size) {
      yield batch;
      batch = [];
    }
  }
  yield batch;
}
