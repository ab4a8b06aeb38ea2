// An accumulator of `null` or `undefined` is swapped for `start`, as happens
// with `??`, which takes both for a missing entry.
// Fails: test null and undefined are accumulators
export function scan<T, A>(
  items: readonly T[],
  step: (accumulator: A, item: T) => A,
  start: A,
): A[] {
  const history = [start];
  for (const item of items) {
    history.push(step(history.at(-1) ?? start, item));
  }
  return history;
}
