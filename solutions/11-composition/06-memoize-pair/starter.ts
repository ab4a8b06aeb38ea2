/**
 * Call `fn` once for each different pair of arguments, whatever it returns.
 * Compare each argument as a `Map` compares keys. There are two faults here.
 *
 * @example memoizePair((a: number, b: number) => a - b)(2, 2) // 0, remembered
 */
export function memoizePair<A, B, Result>(
  fn: (a: A, b: B) => Result,
): (a: A, b: B) => Result {
  const cache = new Map<string, Result>();
  return (a, b) => {
    const key = `${a},${b}`;
    const result = cache.get(key) || fn(a, b);
    cache.set(key, result);
    return result;
  };
}
