// Later modules are loaded without waiting to see whether they are needed, and
// loading a module runs its code.
// Fails: test loads nothing after
export type Result<T, E> = { ok: true; value: T } | { ok: false; error: E };

const isMissing = (error: unknown): boolean =>
  error instanceof Error &&
  "code" in error &&
  error.code === "ERR_MODULE_NOT_FOUND";

export async function firstInstalled<T>(
  specifiers: readonly string[],
  load: (specifier: string) => Promise<T>,
): Promise<Result<T, string[]>> {
  for (const outcome of await Promise.allSettled(
    specifiers.map((name) => load(name)),
  )) {
    if (outcome.status === "fulfilled")
      return { ok: true, value: outcome.value };
    if (!isMissing(outcome.reason)) throw outcome.reason;
  }
  return { ok: false, error: [...specifiers] };
}
