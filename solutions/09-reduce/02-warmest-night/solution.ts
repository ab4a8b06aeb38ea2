export type Night = Readonly<{ date: string; low: number }>;

export function warmestNight(nights: readonly Night[]): Night | undefined {
  // No real night can stand for "none yet", so the first one starts the fold.
  // That is safe only once the empty array is out of the way.
  if (nights.length === 0) return undefined;
  return nights.reduce((best, night) => (night.low > best.low ? night : best));
}
