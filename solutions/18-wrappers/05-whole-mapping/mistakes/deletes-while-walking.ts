// `clear` deletes while it is walking the keys: each deletion moves the later
// ones up, so every other key is skipped.
// Fails: test clears every key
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

  *[Symbol.iterator](): Iterator<[string, V]> {
    for (const key of this.keys()) yield [key, this.#present(key)];
  }

  pop<Fallback>(key: string, fallback: Fallback): V | Fallback {
    if (!this.has(key)) return fallback;
    const value = this.#present(key);
    this.delete(key);
    return value;
  }

  setDefault(key: string, value: V): V {
    if (!this.has(key)) this.set(key, value);
    return this.#present(key);
  }

  popItem(): [string, V] | undefined {
    const [first] = this;
    if (first !== undefined) this.delete(first[0]);
    return first;
  }

  clear(): void {
    for (const key of this.keys()) this.delete(key);
  }

  #present(key: string): V {
    return this.get(key) as V;
  }
}
