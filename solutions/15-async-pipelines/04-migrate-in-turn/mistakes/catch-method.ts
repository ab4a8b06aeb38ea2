// An `up` that throws at once is not caught: it makes no promise, so a
// promise's `catch` method never hears of it.
// Fails: test copes with a migration that throws
export type Result<T, E> = { ok: true; value: T } | { ok: false; error: E };
export type Migration<S> = { name: string; up: (state: S) => Promise<S> };
export type Halt<S> = { name: string; cause: unknown; lastGood: S };

export async function migrate<S>(
  start: S,
  migrations: readonly Migration<S>[],
): Promise<Result<S, Halt<S>>> {
  let state = start;
  for (const { name, up } of migrations) {
    const step = await up(state)
      .then((value) => ({ value }))
      .catch((cause) => ({ cause }));
    if ("cause" in step) {
      return { ok: false, error: { name, cause: step.cause, lastGood: state } };
    }
    state = step.value;
  }
  return { ok: true, value: state };
}
