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
  // Two filters, because the guard narrows the array only when it is the
  // whole predicate. The second filter can then read `reason` freely.
  return jobs.filter(isBroken).filter((job) => job.reason.includes(text));
}
