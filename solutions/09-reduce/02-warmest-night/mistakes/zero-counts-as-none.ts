// || treats a low of 0 as no night at all, so any later night beats it.
// Fails: test a low of exactly zero
export type Night = Readonly<{ date: string; low: number }>;

export function warmestNight(nights: readonly Night[]): Night | undefined {
  return nights.reduce<Night | undefined>((best, night) => {
    const toBeat = best?.low || -Infinity;
    return night.low > toBeat ? night : best;
  }, undefined);
}
