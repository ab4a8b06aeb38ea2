// `NaN` gets in because it is neither below `min` nor above `max`, so "not
// outside" is not quite the same as "inside".
// Fails: test NaN is in no range
export function between(min: number, max: number): (n: number) => boolean {
  return (n) => !(n < min || n > max);
}
