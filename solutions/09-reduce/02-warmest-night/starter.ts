export type Night = Readonly<{ date: string; low: number }>;

/**
 * Give the night with the highest `low`: the earliest in a tie, and `undefined`
 * if there are no nights. Repair it, with no loop.
 */
export function warmestNight(nights: readonly Night[]): Night | undefined {
  return nights.reduce((best, night) => (night.low > best.low ? night : best), {
    date: "",
    low: 0,
  });
}
