// `orElse` gives the fallback in place of a `null` or `undefined` that really
// was the value, as `??` does.
// Fails: test orElse falls back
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

export function orElse<T, U>(option: Option<T>, fallback: U): T | U {
  return option.kind === "some" ? (option.value ?? fallback) : fallback;
}
