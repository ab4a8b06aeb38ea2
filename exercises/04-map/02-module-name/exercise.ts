import { todo } from "foldlings/kit";

/**
 * Drop the last extension of a bare file name: the last dot and whatever
 * follows it. A name with no dot, or whose only dot comes first, stays whole.
 *
 * @example moduleName("roman.test.ts") // "roman.test"
 * @example moduleName(".bashrc") // ".bashrc"
 */
export function moduleName(filename: string): string {
  return todo();
}
