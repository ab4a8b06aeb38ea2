// The caller's scores are rearranged, because `sort` works in place on the very
// array that it is called on.
// Fails: test leaves its input unchanged
export function topThree(scores: readonly number[]): number[] {
  return (scores as number[]).sort((a, b) => b - a).slice(0, 3);
}
