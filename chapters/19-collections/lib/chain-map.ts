export function chainMap<K, V>(top: Map<K, V>, ...below: ReadonlyMap<K, V>[]) {
  const layers = [top, ...below];
  return {
    get: (key: K) => layers.find((layer) => layer.has(key))?.get(key),
    set: (key: K, value: V) => void top.set(key, value),
    delete: (key: K) => top.delete(key),
    keys: () => new Set(layers.toReversed().flatMap((map) => [...map.keys()])),
  };
}
