import { todo } from "foldlings/kit";

/**
 * The own keys of `config` that are not own keys of `defaults`, in order.
 *
 * @example unknownSettings({ prot: 8080 }, { port: 80 }) // ["prot"]
 */
export function unknownSettings(
  config: Record<string, unknown>,
  defaults: Record<string, unknown>,
): string[] {
  return todo();
}
