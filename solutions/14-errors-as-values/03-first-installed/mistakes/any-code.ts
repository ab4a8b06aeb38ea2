// An error with some other `code` is taken for a missing module: Node puts a
// `code` on many errors, and only one means missing.
// Fails: test does not mistake a broken
export type Result<T, E> = { ok: true; value: T } | { ok: false; error: E };

const isMissing = (error: unknown): boolean =>
  error instanceof Error && "code" in error;

export async function firstInstalled<T>(
  specifiers: readonly string[],
  load: (specifier: string) => Promise<T>,
): Promise<Result<T, string[]>> {
  for (const specifier of specifiers) {
    try {
      return { ok: true, value: await load(specifier) };
    } catch (error) {
      if (!isMissing(error)) throw error;
    }
  }
  return { ok: false, error: [...specifiers] };
}
