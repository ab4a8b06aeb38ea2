import { todo } from "foldlings/kit";

/**
 * Lazily call `fn` with each row's items as its arguments. Type it so that the
 * rows must suit `fn` and the results keep their type. No `any` and no casts.
 *
 * @example [...starMap([[2, 5], [10, 3]], Math.pow)] // [32, 1000]
 */
export function* starMap(rows: Iterable<any>, fn: any): Generator<any> {
  todo();
}
