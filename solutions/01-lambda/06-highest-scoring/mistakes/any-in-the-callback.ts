// With `any` here, a score written for strings is accepted for numbers.
// Fails: rule no-any
// Fails: type
export function highestScoring<T>(
  items: readonly T[],
  score: (item: any) => number,
): T | undefined {
  let best = items[0];
  for (const item of items) {
    if (score(item) > score(best)) best = item;
  }
  return best;
}
