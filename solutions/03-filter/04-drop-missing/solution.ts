export function dropMissing<T>(values: readonly (T | null | undefined)[]): T[] {
  // Naming the two missing values spares the other falsy ones. TypeScript
  // infers a type guard from the comparisons, so no cast is needed.
  return values.filter((value) => value !== null && value !== undefined);
}
