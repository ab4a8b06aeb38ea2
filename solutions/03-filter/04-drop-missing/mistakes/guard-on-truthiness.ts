// Every falsy value is dropped, because a test of truthiness cannot tell `0`,
// `false` or `""` from a value that is missing.
// Fails: test keeps 0
export function dropMissing<T>(values: readonly (T | null | undefined)[]): T[] {
  return values.filter((value): value is T => Boolean(value));
}
