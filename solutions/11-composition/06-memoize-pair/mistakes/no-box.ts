// A remembered `null` or `undefined` is taken for a missing entry and worked
// out again, as happens with `??`.
// Fails: test remembers falsy results
export function memoizePair<A, B, Result>(
  fn: (a: A, b: B) => Result,
): (a: A, b: B) => Result {
  const rows = new Map<A, Map<B, Result>>();
  return (a, b) => {
    const row = rows.get(a) ?? new Map<B, Result>();
    rows.set(a, row);
    const entry = row.get(b) ?? fn(a, b);
    row.set(b, entry);
    return entry;
  };
}
