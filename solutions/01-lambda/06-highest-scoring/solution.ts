// One T ties together the items, the callback and the result. TypeScript takes
// it on trust that items[0] exists, so `| undefined` has to be said out loud.
export function highestScoring<T>(
  items: readonly T[],
  score: (item: T) => number,
): T | undefined {
  let best = items[0];
  for (const item of items) {
    if (score(item) > score(best)) best = item;
  }
  return best;
}
