// T[] gives every position the same type, so a row cannot mix them usefully.
// Fails: type
export function* starMap<T, Result>(
  rows: Iterable<T[]>,
  fn: (...args: T[]) => Result,
): Generator<Result> {
  for (const row of rows) yield fn(...row);
}
