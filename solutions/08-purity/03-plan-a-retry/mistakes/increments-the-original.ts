// The result is a copy, but ++ has changed the original on the way.
// Fails: test leaves the job unchanged
export type Job = { id: string; attempts: number; runAt: number };

export function planRetry(job: Job, now: number, random: () => number): Job {
  const longest = Math.min(1000 * 2 ** job.attempts, 60_000);
  const wait = Math.floor(random() * longest);
  return { ...job, attempts: ++job.attempts, runAt: now + wait };
}
