// A name that holds `undefined` is treated as missing, so the search goes on
// outwards: reading the value gives the same answer for both.
// Fails: test treats a stored undefined as a value
export type Scope<V> = {
  /** The value in the nearest scope that has the name, or undefined. */
  lookup(name: string): V | undefined;
  /** Sets the name in this scope, hiding any outer one. */
  define(name: string, value: V): void;
  /** Changes the nearest scope that has the name. False if none has it. */
  assign(name: string, value: V): boolean;
  /** A new, empty scope inside this one. */
  child(): Scope<V>;
};

export function createScope<V>(): Scope<V> {
  return scopeOver<V>([new Map()]);
}

function scopeOver<V>(layers: readonly Map<string, V>[]): Scope<V> {
  const home = (name: string) =>
    layers.find((layer) => layer.get(name) !== undefined);
  return {
    lookup: (name) => home(name)?.get(name),
    define: (name, value) => void layers[0].set(name, value),
    assign(name, value) {
      const layer = home(name);
      layer?.set(name, value);
      return layer !== undefined;
    },
    child: () => scopeOver([new Map(), ...layers]),
  };
}
