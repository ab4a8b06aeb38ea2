import { todo } from "foldlings/kit";

/**
 * Resolve specifiers that start with "./" or "../" against the config file's
 * URL, which need not be a file URL. Leave the others as they are. No loops.
 *
 * @example
 * pluginSpecifiers(["./spell.ts", "lint-css"], "file:///shop/config.ts")
 * // ["file:///shop/spell.ts", "lint-css"]
 */
export function pluginSpecifiers(
  specifiers: readonly string[],
  configUrl: string,
): string[] {
  return todo();
}
