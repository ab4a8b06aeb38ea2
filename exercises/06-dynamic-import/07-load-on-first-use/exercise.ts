import { todo } from "foldlings/kit";

/**
 * Return a function that calls `load` the first time it is needed. All calls
 * share that load, even while it is under way. If it rejects, they reject,
 * and the next call tries again.
 */
export function onFirstUse<T>(load: () => Promise<T>): () => Promise<T> {
  return todo();
}
