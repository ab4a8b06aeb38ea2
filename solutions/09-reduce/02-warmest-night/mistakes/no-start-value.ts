// Dropping the start value cures January, and throws when there are no nights.
// Fails: test gives undefined for no nights
export type Night = Readonly<{ date: string; low: number }>;

export function warmestNight(nights: readonly Night[]): Night | undefined {
  return nights.reduce((best, night) => (night.low > best.low ? night : best));
}
