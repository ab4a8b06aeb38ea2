export abstract class Mapping<V> {
  abstract get(key: string): V | undefined;
  abstract set(key: string, value: V): void;
  abstract delete(key: string): void;
  abstract keys(): Iterable<string>;

  get size(): number {
    return [...this.keys()].length;
  }

  has(key: string): boolean {
    return [...this.keys()].includes(key);
  }

  update(entries: Iterable<[string, V]>): void {
    for (const [key, value] of entries) this.set(key, value);
  }
}
