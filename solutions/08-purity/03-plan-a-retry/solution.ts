export type Job = { id: string; attempts: number; runAt: number };

export function planRetry(job: Job, now: number, random: () => number): Job {
  // Everything comes in through a parameter and leaves in the result, so a
  // test can ask about any moment and any roll of the dice.
  const longest = Math.min(1000 * 2 ** job.attempts, 60_000);
  const wait = Math.floor(random() * longest);
  return { ...job, attempts: job.attempts + 1, runAt: now + wait };
}
