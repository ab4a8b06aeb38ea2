import { todo } from "foldlings/kit";

/**
 * Map `job` over the items, keeping `limit` calls in progress and no more.
 * Results are in the order of the items. On the first rejection, reject at
 * once and start nothing else. Reject with a RangeError unless `limit` is a
 * whole number of at least 1.
 */
export async function mapWithLimit<T, U>(
  items: readonly T[],
  limit: number,
  job: (item: T) => Promise<U>,
): Promise<U[]> {
  return todo();
}
