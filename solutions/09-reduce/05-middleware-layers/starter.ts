import { todo } from "foldlings/kit";

export type Handler = (path: string) => string;
export type Middleware = (next: Handler) => Handler;

/**
 * Wrap the handler in every layer, with the first outermost. Apply each layer
 * once, not once for each request. Later changes to the array make no
 * difference. No loops, and do not reassign a variable.
 *
 * @example wrapAll([log, guard], page) // behaves as log(guard(page))
 */
export function wrapAll(
  layers: readonly Middleware[],
  handler: Handler,
): Handler {
  return todo();
}
