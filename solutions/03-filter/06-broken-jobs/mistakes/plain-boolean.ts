// A boolean tells the compiler nothing about the job, so filter cannot narrow.
// Fails: type
export type Passed = { id: string; state: "passed" };
export type Skipped = { id: string; state: "skipped"; reason: string };
export type Failed = { id: string; state: "failed"; reason: string };
export type TimedOut = { id: string; state: "timed-out"; reason: string };

export type Broken = Failed | TimedOut;
export type Job = Passed | Skipped | Broken;

export function isBroken(job: Job): boolean {
  return job.state === "failed" || job.state === "timed-out";
}

export function brokenBy(jobs: readonly Job[], text: string): Job[] {
  return jobs
    .filter(isBroken)
    .filter((job) => "reason" in job && job.reason.includes(text));
}
