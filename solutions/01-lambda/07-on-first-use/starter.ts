import { todo } from "foldlings/kit";

/**
 * Return a function that calls `make` the first time it is used, and gives
 * that same result ever after, even if it is `undefined`. If `make` throws,
 * let the error through and try again next time. No `any`.
 *
 * @example
 * const settings = onFirstUse(readSettings); // reads nothing yet
 * settings() === settings(); // true, after one read
 */
export function onFirstUse<T>(make: () => T): () => T {
  return todo();
}
