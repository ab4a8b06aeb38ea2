import { todo } from "foldlings/kit";

/**
 * Turn `fn(data, ...settings)` into a function that takes the settings, and
 * returns one that takes the data alone. Keep all of `fn`'s types: no `any`
 * and no casts.
 *
 * @example dataLast((n: number, by: number) => n / by)(2)(10) // 5
 */
export function dataLast(fn: any): any {
  return todo();
}
