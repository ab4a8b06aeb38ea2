// Results stored by the recursive calls of `fn` are lost, as when an inner
// `Map` made before `fn` ran replaces the one that they filled.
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
