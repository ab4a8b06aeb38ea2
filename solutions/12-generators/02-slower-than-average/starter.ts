/**
 * The times that are above the mean, in order. It must work for an iterable
 * that can be read only once.
 *
 * @example slowerThanAverage([10, 50, 20, 40]) // [50, 40]
 */
export function slowerThanAverage(times: Iterable<number>): number[] {
  const total = [...times].reduce((sum, time) => sum + time, 0);
  const mean = total / [...times].length;
  return [...times].filter((time) => time > mean);
}
