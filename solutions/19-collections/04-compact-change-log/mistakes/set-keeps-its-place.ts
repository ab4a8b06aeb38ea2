// A key that changes again stays at its first position: setting a key that a
// `Map` already has changes its value, but not its place.
// Fails: test moves a key that changes again
/** A value of null deletes the key. */
export type Change = { key: string; value: string | null };

export function compactLog(changes: readonly Change[]): Change[] {
  const latest = changes.reduce((map, change) => {
    return map.set(change.key, change);
  }, new Map<string, Change>());
  return [...latest.values()].filter(({ value }) => value !== null);
}
