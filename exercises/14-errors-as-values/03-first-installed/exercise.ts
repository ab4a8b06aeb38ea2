import { todo } from "foldlings/kit";

export type Result<T, E> = { ok: true; value: T } | { ok: false; error: E };

/**
 * Try the specifiers one at a time, and give the first module that loads.
 * Skip an Error whose `code` is "ERR_MODULE_NOT_FOUND"; reject with anything
 * else. If none is installed, the error result lists the specifiers tried.
 */
export async function firstInstalled<T>(
  specifiers: readonly string[],
  load: (specifier: string) => Promise<T>,
): Promise<Result<T, string[]>> {
  return todo();
}
