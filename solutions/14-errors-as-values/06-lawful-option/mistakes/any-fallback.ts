// One `any` in a union makes the whole union `any`.
// Fails: type
// Fails: rule no-any
export type Option<T> = { kind: "some"; value: T } | { kind: "none" };

export const some = <T>(value: T): Option<T> => ({ kind: "some", value });
export const none: Option<never> = { kind: "none" };

export function mapOption<T, U>(
  option: Option<T>,
  change: (value: T) => U,
): Option<U> {
  return option.kind === "some" ? some(change(option.value)) : none;
}

export function flatMapOption<T, U>(
  option: Option<T>,
  next: (value: T) => Option<U>,
): Option<U> {
  return option.kind === "some" ? next(option.value) : none;
}

export function orElse<T>(option: Option<T>, fallback: any): T | any {
  return option.kind === "some" ? option.value : fallback;
}
