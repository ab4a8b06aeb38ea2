// The type promises an item, but an empty array has none to give.
// Fails: type
export function highestScoring<T>(
  items: readonly T[],
  score: (item: T) => number,
): T {
  let best = items[0];
  for (const item of items) {
    if (score(item) > score(best)) best = item;
  }
  return best;
}
