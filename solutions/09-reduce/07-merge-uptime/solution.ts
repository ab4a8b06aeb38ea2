export type Summary = Readonly<{
  pings: number;
  leading: number;
  trailing: number;
  longest: number;
}>;

export const EMPTY: Summary = { pings: 0, leading: 0, trailing: 0, longest: 0 };

const UP: Summary = { ...EMPTY, pings: 1 };
const DOWN: Summary = { pings: 1, leading: 1, trailing: 1, longest: 1 };

export function summarise(pings: readonly boolean[]): Summary {
  return pings.map((answered) => (answered ? UP : DOWN)).reduce(merge, EMPTY);
}

// A run at one end reaches into the other stretch only if no answer stops it.
// EMPTY has no answers either, which is what makes it an identity.
const allDown = (summary: Summary) => summary.leading === summary.pings;

export function merge(earlier: Summary, later: Summary): Summary {
  const across = earlier.trailing + later.leading;
  return {
    pings: earlier.pings + later.pings,
    leading: allDown(earlier) ? across : earlier.leading,
    trailing: allDown(later) ? across : later.trailing,
    longest: Math.max(earlier.longest, across, later.longest),
  };
}
