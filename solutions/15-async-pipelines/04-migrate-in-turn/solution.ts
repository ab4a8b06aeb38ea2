export type Result<T, E> = { ok: true; value: T } | { ok: false; error: E };
export type Migration<S> = { name: string; up: (state: S) => Promise<S> };
export type Halt<S> = { name: string; cause: unknown; lastGood: S };

export async function migrate<S>(
  start: S,
  migrations: readonly Migration<S>[],
): Promise<Result<S, Halt<S>>> {
  // A loop can wait and can leave early, and `reduce` does neither. No other
  // code can see `state`, so it cannot go stale across the await.
  let state = start;
  for (const { name, up } of migrations) {
    try {
      state = await up(state);
    } catch (cause) {
      return { ok: false, error: { name, cause, lastGood: state } };
    }
  }
  return { ok: true, value: state };
}
