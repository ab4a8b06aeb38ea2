import { todo } from "foldlings/kit";

export type CacheInfo = { hits: number; misses: number; size: number };
export type Cache<Key, Value> = {
  get: (key: Key) => Value;
  info: () => CacheInfo;
  clear: () => void;
};

/**
 * Remember up to `maxSize` results of `compute` (0 and Infinity are allowed),
 * dropping the least recently used. A hit counts as a use. A call that throws
 * is a miss, and stores and drops nothing. `compute` may itself call `get`.
 * `clear` empties the cache and resets the counts.
 *
 * @example
 * const roots = lruCache(Math.sqrt, 2);
 * roots.get(9); // 3
 * roots.info(); // { hits: 0, misses: 1, size: 1 }
 */
export function lruCache<Key, Value>(
  compute: (key: Key) => Value,
  maxSize: number,
): Cache<Key, Value> {
  return todo();
}
