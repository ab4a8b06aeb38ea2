// The scores are compared as strings, as they are when a sort has no
// comparator, and `"9"` beats `"100"`.
// Fails: test compares scores as numbers
export function topThree(scores: readonly number[]): number[] {
  return scores.toSorted().toReversed().slice(0, 3);
}
