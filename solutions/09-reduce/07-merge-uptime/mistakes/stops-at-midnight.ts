// `longest` is taken from one stretch or the other, but the longest outage may
// lie across the join and belong to neither.
// Fails: test joins an outage that crosses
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
    leading: earlier.leading === earlier.pings ? across : earlier.leading,
    trailing: later.trailing === later.pings ? across : later.trailing,
    longest: Math.max(earlier.longest, later.longest),
  };
}
