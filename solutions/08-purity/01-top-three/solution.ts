export function topThree(scores: readonly number[]): number[] {
  // toSorted works on a copy, and slice is content with fewer than three.
  return scores.toSorted((a, b) => b - a).slice(0, 3);
}
