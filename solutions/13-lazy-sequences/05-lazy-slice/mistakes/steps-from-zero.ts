// The step is counted from position 0, which picks the right items only when
// `start` is a multiple of `step`.
// Fails: test counts the step from start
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
      if (position >= start && position % step === 0) yield item;
      position += 1;
      if (position >= stop) return;
    }
  }
  return slice();
}
