import path from "node:path";
import { todo } from "foldlings/kit";

/**
 * Give the name of the folder that holds a file. That is "." for a bare name,
 * and "" for a file in the root. Two functions of `path` will do it.
 *
 * @example parentName("/srv/shop/cart/index.ts") // "cart"
 */
export function parentName(file: string): string {
  return todo();
}
