// Each entry is folded again from the start, so the work grows as a square.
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
