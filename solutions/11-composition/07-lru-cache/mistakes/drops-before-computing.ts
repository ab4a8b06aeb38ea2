// An entry is dropped to make room before the new result exists, so a `compute`
// that throws costs the cache an entry.
// Fails: test a call that throws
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

    if (!found && entries.size >= maxSize) {
      const [oldest] = entries.keys();
      entries.delete(oldest);
    }
    const entry = found ?? { value: compute(key) };
    entries.delete(key);
    entries.set(key, entry);

    return entry.value;
  }

  function clear(): void {
    entries.clear();
    hits = 0;
    misses = 0;
  }

  return { get, clear, info: () => ({ hits, misses, size: entries.size }) };
}
