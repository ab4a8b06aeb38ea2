import { todo } from "foldlings/kit";

export type Result<T, E> = { ok: true; value: T } | { ok: false; error: E };
export type Migration<S> = { name: string; up: (state: S) => Promise<S> };
export type Halt<S> = { name: string; cause: unknown; lastGood: S };

/**
 * Pass the state through each migration in turn, and give the final state.
 * If one throws or rejects, stop, and give an error result with its name, what
 * it threw, and the state that it was given.
 */
export async function migrate<S>(
  start: S,
  migrations: readonly Migration<S>[],
): Promise<Result<S, Halt<S>>> {
  return todo();
}
