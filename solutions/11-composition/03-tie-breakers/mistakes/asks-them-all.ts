// map calls every comparator before find looks at the first answer.
// Fails: test calls no comparator after
export type Compare<T> = (a: T, b: T) => number;

export function descending<T>(compare: Compare<T>): Compare<T> {
  return (a, b) => compare(b, a);
}

export function breakTies<T>(...comparators: Compare<T>[]): Compare<T> {
  return (a, b) =>
    comparators.map((compare) => compare(a, b)).find((n) => n !== 0) ?? 0;
}
