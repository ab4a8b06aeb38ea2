// `undefined` is dropped but `null` gets through: they are different values,
// and the compiler does not check what a type guard claims.
// Fails: test drops null and undefined
export function dropMissing<T>(values: readonly (T | null | undefined)[]): T[] {
  return values.filter((value): value is T => value !== undefined);
}
