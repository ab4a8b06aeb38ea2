// Some record of the old keys survives `clear`, so the cache later drops keys
// that have already gone, and grows past its size.
// Fails: test after clear, it fills up
export type CacheInfo = { hits: number; misses: number; size: number };
export type Cache<Key, Value> = {
  get: (key: Key) => Value;
  info: () => CacheInfo;
  clear: () => void;
};

export function lruCache<Key, Value>(
  compute: (key: Key) => Value,
  maxSize: number,
): Cache<Key, Value> {
  const entries = new Map<Key, { value: Value }>();
  const order = new Set<Key>();
  let hits = 0;
  let misses = 0;

  function get(key: Key): Value {
    const found = entries.get(key);
    if (found) hits += 1;
    else misses += 1;

    const entry = found ?? { value: compute(key) };
    entries.set(key, entry);
    order.delete(key);
    order.add(key);

    if (entries.size > maxSize) {
      const [oldest] = order;
      order.delete(oldest);
      entries.delete(oldest);
    }
    return entry.value;
  }

  function clear(): void {
    entries.clear();
    hits = 0;
    misses = 0;
  }

  return { get, clear, info: () => ({ hits, misses, size: entries.size }) };
}
