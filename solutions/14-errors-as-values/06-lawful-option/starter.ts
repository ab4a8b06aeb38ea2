import { todo } from "foldlings/kit";

export type Option<T> = { kind: "some"; value: T } | { kind: "none" };

export const some = <T>(value: T): Option<T> => ({ kind: "some", value });
export const none: Option<never> = { kind: "none" };

// Replace every `any` with type parameters, and use no casts.
// Every value counts as a value, even undefined or another option.

/** Change the value, if there is one. */
export function mapOption(
  option: Option<any>,
  change: (value: any) => any,
): Option<any> {
  return todo();
}

/** Hand the value, if there is one, to a step that returns its own option. */
export function flatMapOption(
  option: Option<any>,
  next: (value: any) => Option<any>,
): Option<any> {
  return todo();
}

/** Give the value, or else the fallback, which may be of another type. */
export function orElse(option: Option<any>, fallback: any): any {
  return todo();
}
