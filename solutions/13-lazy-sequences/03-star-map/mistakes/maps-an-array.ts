// The spread reads every row, and map calls fn on them all, at the first pull.
// Fails: test pulls a row
export function* starMap<Row extends readonly unknown[], Result>(
  rows: Iterable<Row>,
  fn: (...args: Row) => Result,
): Generator<Result> {
  yield* [...rows].map((row) => fn(...row));
}
