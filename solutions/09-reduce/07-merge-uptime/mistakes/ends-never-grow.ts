// `leading` and `trailing` never grow in a merge, but when a stretch is all
// failures, its neighbour's run goes right through it.
// Fails: test a run carries on through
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

export function merge(earlier: Summary, later: Summary): Summary {
  const across = earlier.trailing + later.leading;
  return {
    pings: earlier.pings + later.pings,
    leading: earlier.leading,
    trailing: later.trailing,
    longest: Math.max(earlier.longest, across, later.longest),
  };
}
