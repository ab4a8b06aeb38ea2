import { Mapping } from "./mapping.ts";

export class PairStore<V> extends Mapping<V> {
  #pairs: [string, V][] = [];

  get(key: string) {
    return this.#pairs.find(([name]) => name === key)?.[1];
  }
  set(key: string, value: V) {
    this.delete(key);
    this.#pairs.push([key, value]);
  }
  delete(key: string) {
    this.#pairs = this.#pairs.filter(([name]) => name !== key);
  }
  keys() {
    return this.#pairs.map(([name]) => name);
  }
}

export class ObjectStore<V> extends Mapping<V> {
  readonly #data: Record<string, V> = {};

  get(key: string): V | undefined {
    return this.#data[key];
  }
  set(key: string, value: V) {
    this.#data[key] = value;
  }
  delete(key: string) {
    delete this.#data[key];
  }
  keys() {
    return Object.keys(this.#data);
  }
}
