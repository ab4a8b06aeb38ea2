import { todo } from "foldlings/kit";

/**
 * Import a module and give its default export, or undefined if it has none.
 * Reject if the module fails to load.
 *
 * @example await loadDefault("./settings.ts") // { port: 8080 }
 */
export async function loadDefault(specifier: string): Promise<unknown> {
  return todo();
}
