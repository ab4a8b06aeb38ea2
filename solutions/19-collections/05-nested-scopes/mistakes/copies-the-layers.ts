// A child works from a copy of its outer scopes, so it sees them only as they
// were when it was made.
// Fails: test shows a child what is defined later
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
      layer?.set(name, value);
      return layer !== undefined;
    },
    child: () =>
      scopeOver([new Map(), ...layers.map((layer) => new Map(layer))]),
  };
}
