// Every row is pulled before the first result is yielded, as a spread would do,
// and the rows may be endless.
// Fails: test pulls a row
export function* starMap<Row extends readonly unknown[], Result>(
  rows: Iterable<Row>,
  fn: (...args: Row) => Result,
): Generator<Result> {
  yield* [...rows].map((row) => fn(...row));
}
