import { todo } from "foldlings/kit";

/**
 * Import every module, and give them in the order of their specifiers.
 * Reject if one fails to load.
 *
 * @example const [os, path] = await importAll(["node:os", "node:path"]);
 */
export async function importAll(
  specifiers: readonly string[],
): Promise<unknown[]> {
  return todo();
}
