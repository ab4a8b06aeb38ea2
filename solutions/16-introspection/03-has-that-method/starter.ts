import { todo } from "foldlings/kit";

export type Method = (...args: unknown[]) => unknown;

/**
 * Is `value` an object or function with a method, own or inherited, of this
 * name? Make it a guard that narrows to that one Method. No `any`, no casts.
 * A function that a getter gives counts too.
 *
 * @example if (hasMethod(thing, "flush")) thing.flush();
 */
export function hasMethod(value: unknown, name: string): boolean {
  return todo();
}
