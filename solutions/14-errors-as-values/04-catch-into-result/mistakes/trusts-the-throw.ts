// Whatever was thrown is passed on as the error, but anything can be thrown,
// and no type or cast turns a string into an `Error`.
// Fails: test makes an Error
// Fails: rule no-casts
export type Result<T, E> = { ok: true; value: T } | { ok: false; error: E };

export function catching<Args extends unknown[], T>(
  fn: (...args: Args) => T,
): (...args: Args) => Result<T, Error> {
  return (...args) => {
    try {
      return { ok: true, value: fn(...args) };
    } catch (thrown) {
      const error = thrown as Error;
      return { ok: false, error };
    }
  };
}
