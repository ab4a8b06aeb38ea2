// A score of 0 is dropped, as happens when missing scores are weeded out by
// truthiness: 0 is falsy too.
// Fails: test counts zero, negative scores and fractions
export function topThree(scores: readonly number[]): number[] {
  const sorted = scores.toSorted((a, b) => b - a);
  return [sorted[0], sorted[1], sorted[2]].filter((score) => score);
}
