// Every migration is given `start`, so the work of each is thrown away by the
// next.
// Fails: test gives each migration the state
export type Result<T, E> = { ok: true; value: T } | { ok: false; error: E };
export type Migration<S> = { name: string; up: (state: S) => Promise<S> };
export type Halt<S> = { name: string; cause: unknown; lastGood: S };

export async function migrate<S>(
  start: S,
  migrations: readonly Migration<S>[],
): Promise<Result<S, Halt<S>>> {
  let state = start;
  for (const { name, up } of migrations) {
    try {
      state = await up(start);
    } catch (cause) {
      return { ok: false, error: { name, cause, lastGood: state } };
    }
  }
  return { ok: true, value: state };
}
