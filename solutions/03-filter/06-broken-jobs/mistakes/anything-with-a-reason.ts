// Skipped jobs count as broken, but a job can have a `reason` without being
// broken, and the compiler does not check a guard's claim.
// Fails: test a skipped job is not broken
export type Passed = { id: string; state: "passed" };
export type Skipped = { id: string; state: "skipped"; reason: string };
export type Failed = { id: string; state: "failed"; reason: string };
export type TimedOut = { id: string; state: "timed-out"; reason: string };

export type Broken = Failed | TimedOut;
export type Job = Passed | Skipped | Broken;

export function isBroken(job: Job): job is Broken {
  return "reason" in job;
}

export function brokenBy(jobs: readonly Job[], text: string): Broken[] {
  return jobs.filter(isBroken).filter((job) => job.reason.includes(text));
}
