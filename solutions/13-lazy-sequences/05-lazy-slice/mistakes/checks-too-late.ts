// Bad arguments get past the call to `islice`, as when the checks are in a
// generator, whose body does not run until the first pull.
// Fails: test throws a RangeError at the call
export function* islice<T>(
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
      if (position >= start && (position - start) % step === 0) yield item;
      position += 1;
      if (position >= stop) return;
    }
  }
  yield* slice();
}
