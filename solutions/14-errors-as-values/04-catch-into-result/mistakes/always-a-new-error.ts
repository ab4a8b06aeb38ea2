// A thrown `Error` is replaced with a new one, which loses its class and its
// stack trace.
// Fails: test keeps the very Error
export type Result<T, E> = { ok: true; value: T } | { ok: false; error: E };

export function catching<Args extends unknown[], T>(
  fn: (...args: Args) => T,
): (...args: Args) => Result<T, Error> {
  return (...args) => {
    try {
      return { ok: true, value: fn(...args) };
    } catch (thrown) {
      const error = new Error(String(thrown));
      return { ok: false, error };
    }
  };
}
