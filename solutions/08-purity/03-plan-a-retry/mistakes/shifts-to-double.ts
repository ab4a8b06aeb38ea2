// The wait goes wrong from 22 attempts on, because bitwise operators such as
// `<<` work on 32 bits and wrap round.
// Fails: test stays at the limit
export type Job = { id: string; attempts: number; runAt: number };

export function planRetry(job: Job, now: number, random: () => number): Job {
  const longest = Math.min(1000 << job.attempts, 60_000);
  const wait = Math.floor(random() * longest);
  return { ...job, attempts: job.attempts + 1, runAt: now + wait };
}
