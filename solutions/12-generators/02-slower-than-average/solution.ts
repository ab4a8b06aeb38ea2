export function slowerThanAverage(times: Iterable<number>): number[] {
  // The mean depends on the last time, so there is no way to avoid keeping
  // them all. An array can be read again; the iterable may not allow it.
  const all = [...times];
  const mean = all.reduce((sum, time) => sum + time, 0) / all.length;
  return all.filter((time) => time > mean);
}
