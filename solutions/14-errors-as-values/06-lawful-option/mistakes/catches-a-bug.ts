// An error thrown by the callback is caught and turned into `none`, which hides
// a bug behind an ordinary "no value".
// Fails: test does not turn a function that throws
export type Option<T> = { kind: "some"; value: T } | { kind: "none" };

export const some = <T>(value: T): Option<T> => ({ kind: "some", value });
export const none: Option<never> = { kind: "none" };

export function mapOption<T, U>(
  option: Option<T>,
  change: (value: T) => U,
): Option<U> {
  try {
    return option.kind === "some" ? some(change(option.value)) : none;
  } catch {
    return none;
  }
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
