export class DefaultMap<K, V> extends Map<K, V> {
  readonly #make: () => V;

  constructor(make: () => V) {
    super();
    this.#make = make;
  }

  override get(key: K): V {
    if (!this.has(key)) this.set(key, this.#make());
    return super.get(key) as V; // The line above made sure that it is there.
  }
}
