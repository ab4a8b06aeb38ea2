import fc from "fast-check";
import { countCalls, expectUnchanged } from "foldlings/kit";
import { expect, test } from "vitest";
import { planRetry } from "./exercise.ts";

const after = (attempts: number) => ({ id: "mail", attempts, runAt: 7 });

test("waits a fraction of the longest wait, starting from now", () => {
  expect(planRetry(after(2), 50_000, () => 0.5)).toEqual({
    id: "mail",
    attempts: 3,
    runAt: 52_000,
  });
});

test("rounds the wait down", () => {
  expect(planRetry(after(0), 0, () => 0.9999).runAt).toBe(999);
});

test("applies the limit of 60,000 ms before taking the fraction", () => {
  expect(planRetry(after(10), 0, () => 0.5).runAt).toBe(30_000);
});

test("calls random exactly once", () => {
  const random = countCalls(() => 0.5);
  planRetry(after(1), 0, random);
  expect(random.calls.length).toBe(1);
});

test("leaves the job unchanged", () => {
  expectUnchanged(after(1), (job) => planRetry(job, 0, () => 0.5));
});

test("failing later moves the retry by the same amount", () => {
  fc.assert(
    fc.property(fc.nat(9), fc.nat(9999), (attempts, now) => {
      const early = planRetry(after(attempts), 0, () => 0.25);
      expect(planRetry(after(attempts), now, () => 0.25)).toEqual({
        id: "mail",
        attempts: attempts + 1,
        runAt: early.runAt + now,
      });
    }),
  );
});
