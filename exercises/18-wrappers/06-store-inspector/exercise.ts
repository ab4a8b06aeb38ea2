import { todo } from "foldlings/kit";

export interface Store {
  get(key: string): number | undefined;
  set(key: string, value: number): void;
  delete(key: string): void;
  /** In no particular order. */
  keys(): Iterable<string>;
}

/**
 * The names of the promises that these stores break. A throw is a breach,
 * even one from `make`.
 *
 * - "empty": a new store has no keys and finds nothing, not even "toString".
 * - "read": get gives what was set, for several keys, and for 0.
 * - "overwrite": a second set replaces the value, and the key is listed once.
 * - "delete": that key is not found or listed, and the others are still found.
 * - "separate": two stores share nothing.
 */
export function brokenPromises(make: () => Store): string[] {
  return todo();
}
