import { todo } from "foldlings/kit";

export type Failure = Readonly<{ message: string; cause?: Failure }>;

/**
 * Give the message at the end of the chain of causes. Use no loop.
 *
 * @example rootCause({ message: "a", cause: { message: "b" } }) // "b"
 */
export function rootCause(failure: Failure): string {
  return todo();
}
