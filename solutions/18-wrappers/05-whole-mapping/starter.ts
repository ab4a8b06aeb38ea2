import { todo } from "foldlings/kit";

/** Everything else, from four methods. Values may be undefined. No `any`. */
export abstract class Mapping<V> {
  abstract get(key: string): V | undefined;
  abstract set(key: string, value: V): void;
  /** May throw for a missing key. */
  abstract delete(key: string): void;
  /** May lose its place if a key is deleted while it is being read. */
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

  /** [key, value] pairs, in the order of keys(). */
  [Symbol.iterator](): Iterator<any> {
    return todo();
  }

  /** Remove the key and return its value, or `fallback` if it is missing. */
  pop(key: string, fallback: any): any {
    return todo();
  }

  /** Store `value` if the key is missing. Return what the key now holds. */
  setDefault(key: string, value: any): any {
    return todo();
  }

  /** Remove and return the first pair, or undefined if there is none. */
  popItem(): any {
    return todo();
  }

  clear(): void {
    todo();
  }
}
