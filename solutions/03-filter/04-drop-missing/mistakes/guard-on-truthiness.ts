// The guard satisfies the compiler, but it still drops every falsy value.
// Fails: test keeps 0
export function dropMissing<T>(values: readonly (T | null | undefined)[]): T[] {
  return values.filter((value): value is T => Boolean(value));
}
