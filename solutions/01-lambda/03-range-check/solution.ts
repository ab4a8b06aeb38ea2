export function between(min: number, max: number): (n: number) => boolean {
  // Each call has its own min and max, and the arrow keeps hold of that pair.
  // A backwards range needs no special case: nothing passes both comparisons.
  return (n) => min <= n && n <= max;
}
