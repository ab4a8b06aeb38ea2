// #region count
export type Counter<T> = ReadonlyMap<T, number>;

export function count<T>(items: Iterable<T>): Counter<T> {
  const counts = new Map<T, number>();
  for (const item of items) counts.set(item, (counts.get(item) ?? 0) + 1);
  return counts;
}
// #endregion

// #region combine
const combineWith =
  (merge: (left: number, right: number) => number) =>
  <T>(left: Counter<T>, right: Counter<T>): Counter<T> =>
    new Map(
      [...new Set([...left.keys(), ...right.keys()])]
        .map((key): [T, number] => [
          key,
          merge(left.get(key) ?? 0, right.get(key) ?? 0),
        ])
        .filter(([, total]) => total > 0),
    );

export const sum = combineWith((left, right) => left + right);
export const difference = combineWith((left, right) => left - right);
export const intersection = combineWith(Math.min);
export const union = combineWith(Math.max);
// #endregion
