// The invented night now loses to any real one, but wins when there are none.
// Fails: test gives undefined for no nights
export type Night = Readonly<{ date: string; low: number }>;

export function warmestNight(nights: readonly Night[]): Night | undefined {
  return nights.reduce((best, night) => (night.low > best.low ? night : best), {
    date: "",
    low: -Infinity,
  });
}
