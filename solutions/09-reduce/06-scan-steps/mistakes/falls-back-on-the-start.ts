// ?? cannot tell a missing entry from an accumulator that is null or undefined.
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
