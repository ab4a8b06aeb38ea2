// A full batch waits for the first item of the next, because its fullness is
// noticed only after another pull.
// Fails: test yields a full batch without pulling
export function* batches<T>(items: Iterable<T>, size: number): Generator<T[]> {
  let batch: T[] = [];
  for (const item of items) {
    if (batch.length === size) {
      yield batch;
      batch = [];
    }
    batch.push(item);
  }
  if (batch.length > 0) yield batch;
}
