// Later comparators are called even when an earlier one has decided, as when
// `map` collects every answer before any is looked at.
// Fails: test calls no comparator after
export type Compare<T> = (a: T, b: T) => number;

export function descending<T>(compare: Compare<T>): Compare<T> {
  return (a, b) => compare(b, a);
}

export function breakTies<T>(...comparators: Compare<T>[]): Compare<T> {
  return (a, b) =>
    comparators.map((compare) => compare(a, b)).find((n) => n !== 0) ?? 0;
}
