export type Result<T, E> = { ok: true; value: T } | { ok: false; error: E };

export function catching<Args extends unknown[], T>(
  fn: (...args: Args) => T,
): (...args: Args) => Result<T, Error> {
  return (...args) => {
    try {
      return { ok: true, value: fn(...args) };
    } catch (thrown) {
      // Anything can be thrown, so the Error in the signature has to be earned.
      const error =
        thrown instanceof Error ? thrown : new Error(String(thrown));
      return { ok: false, error };
    }
  };
}
