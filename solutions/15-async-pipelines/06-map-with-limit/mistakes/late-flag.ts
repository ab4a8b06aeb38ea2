// A failure is noted too late, and another job starts meanwhile: news takes
// time to cross each promise, such as that of `Promise.all`.
// Fails: test starts nothing when a job finishes just after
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
  let failed = false;

  async function worker(): Promise<void> {
    for (const [index, item] of queue) {
      if (failed) return;
      results[index] = await job(item);
    }
  }

  const length = Math.min(limit, items.length);
  try {
    await Promise.all(Array.from({ length }, worker));
  } catch (error) {
    failed = true;
    throw error;
  }
  return results;
}
