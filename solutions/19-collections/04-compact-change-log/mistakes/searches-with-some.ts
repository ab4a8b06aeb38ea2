// The log is searched again for every change: a method such as `some` inside
// `filter` or `reduce` is a loop inside a loop.
// Fails: test looks at each change only a few times
/** A value of null deletes the key. */
export type Change = { key: string; value: string | null };

export function compactLog(changes: readonly Change[]): Change[] {
  return changes.filter(
    ({ key, value }, at) =>
      value !== null &&
      !changes.some((other, index) => index > at && other.key === key),
  );
}
