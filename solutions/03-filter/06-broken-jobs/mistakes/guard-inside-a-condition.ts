// An arrow that asks more than the guard does is not a guard itself, so the
// result is still a Job[].
// Fails: type
export type Passed = { id: string; state: "passed" };
export type Skipped = { id: string; state: "skipped"; reason: string };
export type Failed = { id: string; state: "failed"; reason: string };
export type TimedOut = { id: string; state: "timed-out"; reason: string };

export type Broken = Failed | TimedOut;
export type Job = Passed | Skipped | Broken;

export function isBroken(job: Job): job is Broken {
  return job.state === "failed" || job.state === "timed-out";
}

export function brokenBy(jobs: readonly Job[], text: string): Broken[] {
  return jobs.filter((job) => isBroken(job) && job.reason.includes(text));
}
