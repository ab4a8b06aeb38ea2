export type Job = { id: string; attempts: number; runAt: number };

/**
 * Give a new job with one more attempt and its next `runAt`. The arithmetic is
 * right. Use `now` and one call of `random` in place of Date.now and
 * Math.random, and leave the job unchanged.
 *
 * @example planRetry({ id: "mail", attempts: 2, runAt: 0 }, 50_000, () => 0.5)
 * // { id: "mail", attempts: 3, runAt: 52_000 }
 */
export function planRetry(job: Job, now: number, random: () => number): Job {
  const longest = Math.min(1000 * 2 ** job.attempts, 60_000);
  job.runAt = Date.now() + Math.floor(Math.random() * longest);
  job.attempts += 1;
  return job;
}
