// TypeScript's `private` goes with the types, leaving an ordinary property.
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
