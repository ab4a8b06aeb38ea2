// A falsy module is passed over as if it were missing, but whatever `load`
// fulfils with has loaded.
// Fails: test gives the very module
export type Result<T, E> = { ok: true; value: T } | { ok: false; error: E };

const isMissing = (error: unknown): boolean =>
  error instanceof Error &&
  "code" in error &&
  error.code === "ERR_MODULE_NOT_FOUND";

export async function firstInstalled<T>(
  specifiers: readonly string[],
  load: (specifier: string) => Promise<T>,
): Promise<Result<T, string[]>> {
  for (const specifier of specifiers) {
    try {
      const value = await load(specifier);
      if (value) return { ok: true, value };
    } catch (error) {
      if (!isMissing(error)) throw error;
    }
  }
  return { ok: false, error: [...specifiers] };
}
