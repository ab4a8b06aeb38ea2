import { todo } from "foldlings/kit";

/** Correct this: { port: number } should give { getPort: () => number }. */
export type Getters<T> = Record<string, () => any>;

/**
 * A proxy with a live getXxx() method for each key in Object.keys(record).
 * Every other name reads as undefined. The record may be frozen. No `any`.
 *
 * @example gettersFor({ port: 80 }).getPort() // 80
 */
export function gettersFor<T extends object>(record: T): Getters<T> {
  return todo();
}
