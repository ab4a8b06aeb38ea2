// Jobs are run in batches, so places stand empty until the slowest job of each
// batch has finished.
// Fails: test fills a free place
export async function mapWithLimit<T, U>(
  items: readonly T[],
  limit: number,
  job: (item: T) => Promise<U>,
): Promise<U[]> {
  if (!Number.isInteger(limit) || limit < 1) {
    throw new RangeError(`${limit} is not a whole number of at least 1`);
  }
  const results: U[] = [];
  for (let at = 0; at < items.length; at += limit) {
    const batch = items.slice(at, at + limit);
    results.push(...(await Promise.all(batch.map(job))));
  }
  return results;
}
