export function moveToEnd<K, V>(map: Map<K, V>, key: K): void {
  const value = map.get(key) as V;
  if (map.delete(key)) map.set(key, value);
}

export function popOldest<K, V>(map: Map<K, V>): [K, V] | undefined {
  const [oldest] = map;
  if (oldest) map.delete(oldest[0]);
  return oldest;
}
