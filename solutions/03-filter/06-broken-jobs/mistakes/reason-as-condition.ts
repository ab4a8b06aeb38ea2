// A broken job whose `reason` is empty is dropped, as happens when the reason
// is used as a condition: `""` is falsy.
// Fails: test every reason contains the empty text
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
  return jobs
    .filter(isBroken)
    .filter((job) => Boolean(job.reason) && job.reason.includes(text));
}
