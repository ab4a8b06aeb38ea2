// Keys are matched by a search, as with `===` or `lastIndexOf`, and searching
// for every change is slow, even in a copy of the keys.
// Fails: rule forbid lastIndexOf
// Fails: test leaves the comparing of keys to the Map
/** A value of null deletes the key. */
export type Change = { key: string; value: string | null };

export function compactLog(changes: readonly Change[]): Change[] {
  const keys = changes.map(({ key }) => key);
  return changes.filter(
    ({ key, value }, at) => value !== null && keys.lastIndexOf(key) === at,
  );
}
