// The search starts from an invented night, which loses to any real one but
// becomes the answer when there are no nights.
// Fails: test gives undefined for no nights
export type Night = Readonly<{ date: string; low: number }>;

export function warmestNight(nights: readonly Night[]): Night | undefined {
  return nights.reduce((best, night) => (night.low > best.low ? night : best), {
    date: "",
    low: -Infinity,
  });
}
