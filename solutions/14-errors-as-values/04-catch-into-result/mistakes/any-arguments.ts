// With `any[]`, the new function accepts arguments of every type.
// Fails: type
// Fails: rule no-any
export type Result<T, E> = { ok: true; value: T } | { ok: false; error: E };

export function catching<T>(
  fn: (...args: any[]) => T,
): (...args: any[]) => Result<T, Error> {
  return (...args) => {
    try {
      return { ok: true, value: fn(...args) };
    } catch (thrown) {
      const error =
        thrown instanceof Error ? thrown : new Error(String(thrown));
      return { ok: false, error };
    }
  };
}
