// The wait is worked out from the new count, so it is twice what it should be.
// Fails: test waits a fraction
export type Job = { id: string; attempts: number; runAt: number };

export function planRetry(job: Job, now: number, random: () => number): Job {
  const attempts = job.attempts + 1;
  const longest = Math.min(1000 * 2 ** attempts, 60_000);
  return { ...job, attempts, runAt: now + Math.floor(random() * longest) };
}
