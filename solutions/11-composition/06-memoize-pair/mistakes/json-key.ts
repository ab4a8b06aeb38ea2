// Different arguments that look alike share one result: a key made of text,
// such as JSON, cannot tell two such objects apart.
// Fails: test two objects are different keys
export function memoizePair<A, B, Result>(
  fn: (a: A, b: B) => Result,
): (a: A, b: B) => Result {
  const cache = new Map<string, Result>();
  return (a, b) => {
    const key = JSON.stringify([a, b]);
    const result = cache.get(key) ?? fn(a, b);
    cache.set(key, result);
    return result;
  };
}
