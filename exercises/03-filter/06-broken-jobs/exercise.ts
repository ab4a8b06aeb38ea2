import { todo } from "foldlings/kit";

export type Passed = { id: string; state: "passed" };
export type Skipped = { id: string; state: "skipped"; reason: string };
export type Failed = { id: string; state: "failed"; reason: string };
export type TimedOut = { id: string; state: "timed-out"; reason: string };

export type Broken = Failed | TimedOut;
export type Job = Passed | Skipped | Broken;

/**
 * Say whether a job failed or timed out. Change the return type to make
 * this a type guard for `Broken`.
 */
export function isBroken(job: Job): boolean {
  return todo();
}

/**
 * Keep the broken jobs whose reason contains `text` (capitals matter).
 * Change the return type to `Broken[]`. Use no loop, cast or `any`, and do
 * not change the input.
 */
export function brokenBy(jobs: readonly Job[], text: string): Job[] {
  return todo();
}
