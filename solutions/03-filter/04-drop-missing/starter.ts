/**
 * Drop `null` and `undefined`, and keep every other value, in order.
 * This version drops too much. Repair it with no loop, cast or `any`, and
 * without changing the input.
 *
 * @example dropMissing([0, null, 7, undefined]) // [0, 7]
 */
export function dropMissing<T>(values: readonly (T | null | undefined)[]): T[] {
  return values.filter(Boolean) as T[];
}
