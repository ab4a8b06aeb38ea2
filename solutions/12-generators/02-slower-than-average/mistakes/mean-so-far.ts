// Times are judged against the wrong mean, such as the mean so far: the real
// one is not known until the last time has been read.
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
