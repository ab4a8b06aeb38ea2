// The item at `stop` is pulled before the slice ends: by the top of a
// `for...of` body, that turn's item has already been taken.
// Fails: test never pulls the item at stop
export function islice<T>(
  items: Iterable<T>,
  start: number,
  stop = Infinity,
  step = 1,
): Iterable<T> {
  if (start < 0 || stop < 0 || step < 1) {
    throw new RangeError(
      "start and stop must be 0 or more, and step 1 or more",
    );
  }

  function* slice(): Generator<T> {
    if (start >= stop) return;
    let position = 0;
    for (const item of items) {
      if (position >= stop) return;
      if (position >= start && (position - start) % step === 0) yield item;
      position += 1;
    }
  }
  return slice();
}
