// The cast is not needed, and would hide the next mistake in the predicate.
// Fails: rule no-casts
export function dropMissing<T>(values: readonly (T | null | undefined)[]): T[] {
  return values.filter((value) => value !== null && value !== undefined) as T[];
}
