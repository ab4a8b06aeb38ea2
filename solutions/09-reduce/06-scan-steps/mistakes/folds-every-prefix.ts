// Each entry is folded again from `start`, so `step` repeats its earlier calls
// and the work grows with the square of the length.
// Fails: test calls step once for each item
export function scan<T, A>(
  items: readonly T[],
  step: (accumulator: A, item: T) => A,
  start: A,
): A[] {
  return Array.from({ length: items.length + 1 }, (_, count) =>
    items.slice(0, count).reduce((sofar, item) => step(sofar, item), start),
  );
}
