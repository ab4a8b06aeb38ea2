// A guard's claim is not checked, and this one lets null through.
// Fails: test drops null and undefined
export function dropMissing<T>(values: readonly (T | null | undefined)[]): T[] {
  return values.filter((value): value is T => value !== undefined);
}
