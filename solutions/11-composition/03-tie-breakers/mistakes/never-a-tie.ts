// `descending` turns a tie into an order: a comparator has three kinds of
// answer, and zero is being lumped in with one of the others.
// Fails: test descending leaves a tie
export type Compare<T> = (a: T, b: T) => number;

export function descending<T>(compare: Compare<T>): Compare<T> {
  return (a, b) => (compare(a, b) > 0 ? -1 : 1);
}

export function breakTies<T>(...comparators: Compare<T>[]): Compare<T> {
  return comparators.reduce(
    (earlier, next) => (a, b) => earlier(a, b) || next(a, b),
    () => 0,
  );
}
