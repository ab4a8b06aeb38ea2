export function memoizePair<A, B, Result>(
  fn: (a: A, b: B) => Result,
): (a: A, b: B) => Result {
  // A Map for each argument lets both be keys as they are. The box round a
  // result tells a remembered undefined from a missing entry.
  const rows = new Map<A, Map<B, { value: Result }>>();
  return (a, b) => {
    const row = rows.get(a) ?? new Map<B, { value: Result }>();
    rows.set(a, row);
    const entry = row.get(b) ?? { value: fn(a, b) };
    row.set(b, entry);
    return entry.value;
  };
}
