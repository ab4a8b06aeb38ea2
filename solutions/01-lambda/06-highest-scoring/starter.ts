/**
 * Find the first item with the highest score, or `undefined` if there are no
 * items. The body is right: replace each `any` with a real type. No casts.
 *
 * `score` must take an item and return a number. The result is an item or
 * `undefined`, and "A or B" is written `A | B`.
 *
 * @example highestScoring(["a", "abc"], (word) => word.length) // "abc"
 */
export function highestScoring(items: readonly any[], score: any): any {
  let best = items[0];
  for (const item of items) {
    if (score(item) > score(best)) best = item;
  }
  return best;
}
