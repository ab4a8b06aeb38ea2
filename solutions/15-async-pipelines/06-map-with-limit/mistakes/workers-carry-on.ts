// Jobs go on being started after one has failed: a rejection ends only the code
// that awaits it, and cancels nothing else.
// Fails: test starts nothing after a failure
export async function mapWithLimit<T, U>(
  items: readonly T[],
  limit: number,
  job: (item: T) => Promise<U>,
): Promise<U[]> {
  if (!Number.isInteger(limit) || limit < 1) {
    throw new RangeError(`${limit} is not a whole number of at least 1`);
  }
  const queue = items.entries();
  const results: U[] = [];

  async function worker(): Promise<void> {
    for (const [index, item] of queue) {
      results[index] = await job(item);
    }
  }

  const length = Math.min(limit, items.length);
  await Promise.all(Array.from({ length }, worker));
  return results;
}
