import { todo } from "foldlings/kit";

/**
 * Sort versions of the form "1.10.0" from newest to oldest, comparing each
 * part as a number. Leave out any version with a hyphen. Repeats stay.
 * Use no loop, and do not change the input.
 *
 * @example newestFirst(["1.9.0", "2.0.0-rc", "1.10.0"]) // ["1.10.0", "1.9.0"]
 */
export function newestFirst(versions: readonly string[]): string[] {
  return todo();
}
