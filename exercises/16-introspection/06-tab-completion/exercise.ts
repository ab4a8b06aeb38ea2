import { todo } from "foldlings/kit";

/**
 * The sorted ways to finish a dotted name, with "(" after functions. Include
 * inherited and non-enumerable members, but not those of Object.prototype.
 * Run no getters. A path that does not lead through objects gives [].
 *
 * @example completions({ db: { close() {} } }, "db.c") // ["db.close("]
 */
export function completions(root: object, typed: string): string[] {
  return todo();
}
