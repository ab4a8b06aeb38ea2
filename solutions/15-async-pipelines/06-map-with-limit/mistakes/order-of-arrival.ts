// The results are collected in the order that the jobs finish, so a quick job
// overtakes a slow one.
// Fails: test waits for every job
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
      try {
        results.push(await job(item));
      } catch (error) {
        failed = true;
        throw error;
      }
    }
  }

  const length = Math.min(limit, items.length);
  await Promise.all(Array.from({ length }, worker));
  return results;
}
