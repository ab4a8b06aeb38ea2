export function memoize<Key, Value>(fn: (key: Key) => Value) {
  const cache = new Map<Key, { value: Value }>();
  return (key: Key): Value => {
    const entry = cache.get(key) ?? { value: fn(key) };
    cache.set(key, entry);
    return entry.value;
  };
}
