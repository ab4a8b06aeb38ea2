import { todo } from "foldlings/kit";

/**
 * Lazily yield `[key, items]` for each run of neighbours whose keys are `===`.
 * A key can be any value. Pull no further than one item past the run that is
 * asked for. You may make this a `function*`.
 *
 * @example [...groupRuns([1, 3, 2], (n) => n % 2)] // [[1, [1, 3]], [0, [2]]]
 */
export function groupRuns<T, K>(
  items: Iterable<T>,
  key: (item: T) => K,
): Iterable<[K, T[]]> {
  return todo();
}
