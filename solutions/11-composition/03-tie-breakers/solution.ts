export type Compare<T> = (a: T, b: T) => number;

export function descending<T>(compare: Compare<T>): Compare<T> {
  return (a, b) => compare(b, a);
}

export function breakTies<T>(...comparators: Compare<T>[]): Compare<T> {
  // Comparators are a monoid, whose identity finds a tie every time. Zero is
  // falsy, so || calls the next comparator only when there is a tie to break.
  return comparators.reduce(
    (earlier, next) => (a, b) => earlier(a, b) || next(a, b),
    () => 0,
  );
}
