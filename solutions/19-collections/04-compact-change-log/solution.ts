/** A value of null deletes the key. */
export type Change = { key: string; value: string | null };

export function compactLog(changes: readonly Change[]): Change[] {
  const latest = changes.reduce((map, change) => {
    // Deleting first sends the key to the back. The map is the fold's own, so
    // changing it is safe, and saves a copy at every step.
    map.delete(change.key);
    return map.set(change.key, change);
  }, new Map<string, Change>());
  return [...latest.values()].filter(({ value }) => value !== null);
}
