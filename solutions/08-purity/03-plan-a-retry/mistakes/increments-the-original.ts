// The caller's job has its `attempts` raised too, as happens with `++` or `+=`,
// which change the original even while a copy is being built.
// Fails: test leaves the job unchanged
export type Job = { id: string; attempts: number; runAt: number };

export function planRetry(job: Job, now: number, random: () => number): Job {
  const longest = Math.min(1000 * 2 ** job.attempts, 60_000);
  const wait = Math.floor(random() * longest);
  return { ...job, attempts: ++job.attempts, runAt: now + wait };
}
