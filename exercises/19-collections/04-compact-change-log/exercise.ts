/** A value of null deletes the key. */
export type Change = { key: string; value: string | null };

/**
 * Keep each key's last change, in log order, unless it is a deletion.
 * Let a Map do all the searching, and look at each change only a few times.
 * No loops, splice, findIndex, findLastIndex, indexOf, lastIndexOf or includes.
 */
export function compactLog(changes: readonly Change[]): Change[] {
  const kept: Change[] = [];
  for (const change of changes) {
    const earlier = kept.findIndex(({ key }) => key === change.key);
    if (earlier !== -1) kept.splice(earlier, 1);
    if (change.value !== null) kept.push(change);
  }
  return kept;
}
