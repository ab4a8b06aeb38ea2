// A hit does not count as a use, so the first entry stored is the first
// dropped: setting a key that a `Map` already has does not move it.
// Fails: test a hit saves an entry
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
  let hits = 0;
  let misses = 0;

  function get(key: Key): Value {
    const found = entries.get(key);
    if (found) hits += 1;
    else misses += 1;

    const entry = found ?? { value: compute(key) };

    entries.set(key, entry);

    if (entries.size > maxSize) {
      const [oldest] = entries.keys();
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
