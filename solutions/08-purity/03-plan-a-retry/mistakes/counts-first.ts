// The wait is doubled once too often, as happens when it is worked out from the
// new count of `attempts`.
// Fails: test waits a fraction
export type Job = { id: string; attempts: number; runAt: number };

export function planRetry(job: Job, now: number, random: () => number): Job {
  const attempts = job.attempts + 1;
  const longest = Math.min(1000 * 2 ** attempts, 60_000);
  return { ...job, attempts, runAt: now + Math.floor(random() * longest) };
}
