import { todo } from "foldlings/kit";

export type Report<T> = {
  loaded: { specifier: string; module: T }[];
  failed: { specifier: string; error: unknown }[];
};

/**
 * Start every load at once, and report which worked and which failed, both in
 * the order given, repeats included. Never reject, even if `load` throws.
 * No loops.
 */
export async function loadAvailable<T>(
  specifiers: readonly string[],
  load: (specifier: string) => Promise<T>,
): Promise<Report<T>> {
  return todo();
}
