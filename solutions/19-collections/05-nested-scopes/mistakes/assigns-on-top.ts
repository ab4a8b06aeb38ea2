// `assign` writes to the scope that it was called on, which hides the outer
// variable and leaves it unchanged.
// Fails: test assigns in the nearest scope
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
  const home = (name: string) => layers.find((layer) => layer.has(name));
  return {
    lookup: (name) => home(name)?.get(name),
    define: (name, value) => void layers[0].set(name, value),
    assign(name, value) {
      const layer = home(name);
      if (layer) layers[0].set(name, value);
      return layer !== undefined;
    },
    child: () => scopeOver([new Map(), ...layers]),
  };
}
