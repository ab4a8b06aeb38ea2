// Every rejection is taken to mean a missing module, so one that is installed
// but broken is passed over in silence.
// Fails: test does not mistake a broken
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
      return { ok: true, value: await load(specifier) };
    } catch (error) {
      // Try the next one.
    }
  }
  return { ok: false, error: [...specifiers] };
}
