// Making the message throws when the thrown value is a symbol, which a template
// string refuses to turn into text.
// Fails: test makes the message with String
export type Result<T, E> = { ok: true; value: T } | { ok: false; error: E };

export function catching<Args extends unknown[], T>(
  fn: (...args: Args) => T,
): (...args: Args) => Result<T, Error> {
  return (...args) => {
    try {
      return { ok: true, value: fn(...args) };
    } catch (thrown) {
      const error = thrown instanceof Error ? thrown : new Error(`${thrown}`);
      return { ok: false, error };
    }
  };
}
