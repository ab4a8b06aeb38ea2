// A recursive fn makes a row of its own meanwhile, which this one replaces.
// Fails: test remembers the calls that fn itself makes
export function memoizePair<A, B, Result>(
  fn: (a: A, b: B) => Result,
): (a: A, b: B) => Result {
  const rows = new Map<A, Map<B, Result>>();
  return (a, b) => {
    const row = rows.get(a) ?? new Map<B, Result>();
    if (!row.has(b)) {
      row.set(b, fn(a, b));
      rows.set(a, row);
    }
    return row.get(b) as Result;
  };
}
