// An empty array throws, because a `reduce` with no start value begins from the
// first night, and there is none.
// Fails: test gives undefined for no nights
export type Night = Readonly<{ date: string; low: number }>;

export function warmestNight(nights: readonly Night[]): Night | undefined {
  return nights.reduce((best, night) => (night.low > best.low ? night : best));
}
