// `mapOption` turns a result of `undefined` into `none`, which loses a real
// value and breaks the identity and composition laws.
// Fails: test mapOption boxes any result
export type Option<T> = { kind: "some"; value: T } | { kind: "none" };

export const some = <T>(value: T): Option<T> => ({ kind: "some", value });
export const none: Option<never> = { kind: "none" };

export function mapOption<T, U>(
  option: Option<T>,
  change: (value: T) => U,
): Option<U> {
  if (option.kind === "none") return none;
  const value = change(option.value);
  return value === undefined ? none : some(value);
}

export function flatMapOption<T, U>(
  option: Option<T>,
  next: (value: T) => Option<U>,
): Option<U> {
  return option.kind === "some" ? next(option.value) : none;
}

export function orElse<T, U>(option: Option<T>, fallback: U): T | U {
  return option.kind === "some" ? option.value : fallback;
}
