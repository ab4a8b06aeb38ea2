export function scan<T, A>(
  items: readonly T[],
  step: (accumulator: A, item: T) => A,
  start: A,
): A[] {
  // The array is this call's own, so pushing is invisible to the caller. It is
  // never empty, so there is always a last entry to step from.
  const history = [start];
  for (const item of items) {
    history.push(step(history[history.length - 1], item));
  }
  return history;
}
