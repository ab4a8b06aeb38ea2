// Row is one type for the whole tuple, so each position keeps its own type.
export function* starMap<Row extends readonly unknown[], Result>(
  rows: Iterable<Row>,
  fn: (...args: Row) => Result,
): Generator<Result> {
  for (const row of rows) yield fn(...row);
}
