import { todo } from "foldlings/kit";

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

/** An empty outermost scope. Any value can be stored, even undefined. */
export function createScope<V>(): Scope<V> {
  return todo();
}
