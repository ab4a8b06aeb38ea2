import { todo } from "foldlings/kit";

export type Summary = Readonly<{
  /** How many pings there are. */
  pings: number;
  /** Failures in a row at the start. */
  leading: number;
  /** Failures in a row at the end. */
  trailing: number;
  /** The most failures in a row anywhere. */
  longest: number;
}>;

/** The summary of no pings. These values are wrong: replace them. */
export const EMPTY: Summary = {
  pings: -1,
  leading: -1,
  trailing: -1,
  longest: -1,
};

/** Summarise two stretches placed end to end, leaving both unchanged. */
export function merge(earlier: Summary, later: Summary): Summary {
  return todo();
}

/**
 * Summarise some pings, where `false` is a failure.
 *
 * @example summarise([true, false, false])
 * // { pings: 3, leading: 0, trailing: 2, longest: 2 }
 */
export function summarise(pings: readonly boolean[]): Summary {
  return todo();
}
