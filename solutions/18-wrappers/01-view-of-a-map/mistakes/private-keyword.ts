// The map itself leaks out, through a property or a method: even a map's own
// `forEach` hands it to the callback, as a third argument.
// Fails: test offers no way to reach
export class MapView<K, V> {
  private readonly map: ReadonlyMap<K, V>;

  constructor(map: ReadonlyMap<K, V>) {
    this.map = map;
  }

  get(key: K): V | undefined {
    return this.map.get(key);
  }

  has(key: K): boolean {
    return this.map.has(key);
  }

  get size(): number {
    return this.map.size;
  }
}
