// `times` is read more than once, and a one-pass source such as a generator has
// nothing left after the first reading.
// Fails: test works on a generator
export function slowerThanAverage(times: Iterable<number>): number[] {
  const all = [...times];
  const mean = all.reduce((sum, time) => sum + time, 0) / all.length;
  return [...times].filter((time) => time > mean);
}
