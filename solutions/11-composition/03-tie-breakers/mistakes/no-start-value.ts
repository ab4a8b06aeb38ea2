// An empty list of comparators causes an error, as it does for a `reduce` with
// no start value.
// Fails: test with no comparators
export type Compare<T> = (a: T, b: T) => number;

export function descending<T>(compare: Compare<T>): Compare<T> {
  return (a, b) => compare(b, a);
}

export function breakTies<T>(...comparators: Compare<T>[]): Compare<T> {
  return comparators.reduce(
    (earlier, next) => (a, b) => earlier(a, b) || next(a, b),
  );
}
