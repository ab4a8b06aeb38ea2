// This makes one pass, but judges each time before the mean is known.
// Fails: test keeps the times above the mean
export function slowerThanAverage(times: Iterable<number>): number[] {
  const slow: number[] = [];
  let total = 0;
  let count = 0;
  for (const time of times) {
    total += time;
    count += 1;
    if (time > total / count) slow.push(time);
  }
  return slow;
}
