// The filter is there to drop missing scores, but a score of 0 is falsy too.
// Fails: test counts zero, negative scores and fractions
export function topThree(scores: readonly number[]): number[] {
  const sorted = scores.toSorted((a, b) => b - a);
  return [sorted[0], sorted[1], sorted[2]].filter((score) => score);
}
