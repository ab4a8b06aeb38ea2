// A `low` of 0 is taken for no night at all, as happens with `||`, so even a
// colder night can replace it.
// Fails: test a low of exactly zero
export type Night = Readonly<{ date: string; low: number }>;

export function warmestNight(nights: readonly Night[]): Night | undefined {
  return nights.reduce<Night | undefined>((best, night) => {
    const toBeat = best?.low || -Infinity;
    return night.low > toBeat ? night : best;
  }, undefined);
}
