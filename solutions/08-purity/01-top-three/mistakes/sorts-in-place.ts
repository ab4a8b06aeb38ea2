// The cast silences the compiler, and sort then rearranges the caller's array.
// Fails: test leaves its input unchanged
export function topThree(scores: readonly number[]): number[] {
  return (scores as number[]).sort((a, b) => b - a).slice(0, 3);
}
