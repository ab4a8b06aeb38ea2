// Three passes have become two, and a generator allows only one.
// Fails: test works on a generator
export function slowerThanAverage(times: Iterable<number>): number[] {
  const all = [...times];
  const mean = all.reduce((sum, time) => sum + time, 0) / all.length;
  return [...times].filter((time) => time > mean);
}
