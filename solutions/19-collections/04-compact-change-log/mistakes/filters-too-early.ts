// Deletions are dropped without cancelling anything, so the earlier values of a
// deleted key survive.
// Fails: test lets a deletion cancel
/** A value of null deletes the key. */
export type Change = { key: string; value: string | null };

export function compactLog(changes: readonly Change[]): Change[] {
  const latest = changes
    .filter(({ value }) => value !== null)
    .reduce((map, change) => {
      map.delete(change.key);
      return map.set(change.key, change);
    }, new Map<string, Change>());
  return [...latest.values()];
}
