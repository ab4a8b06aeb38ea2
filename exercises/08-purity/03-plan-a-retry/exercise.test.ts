import fc from "fast-check";
import { awkward, countCalls, expectUnchanged } from "foldlings/kit";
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

test("does not wait at all when random gives 0", () => {
  expect(planRetry(after(2), 500, () => 0).runAt).toBe(500);
});

test("adds the wait to now just as it is, even a real clock's time", () => {
  const now = 1_700_000_000_000;
  expect(planRetry(after(0), now, () => 0.5).runAt).toBe(now + 500);
  expect(planRetry(after(0), 0.25, () => 0.5).runAt).toBe(500.25);
});

test("doubles the longest wait with each attempt, up to the limit", () => {
  const waits = [0, 1, 2, 3, 4, 5, 6].map(
    (attempts) => planRetry(after(attempts), 0, () => 0.5).runAt,
  );
  expect(waits).toEqual([500, 1000, 2000, 4000, 8000, 16_000, 30_000]);
});

test("applies the limit of 60,000 ms before taking the fraction", () => {
  expect(planRetry(after(10), 0, () => 0.5).runAt).toBe(30_000);
});

test("stays at the limit, however many attempts there have been", () => {
  for (const attempts of [22, 31, 32, 2000]) {
    expect(planRetry(after(attempts), 0, () => 0.5)).toEqual({
      id: "mail",
      attempts: attempts + 1,
      runAt: 30_000,
    });
  }
});

test("calls random exactly once, whatever it gives", () => {
  for (const attempts of [0, 1, 10]) {
    for (const roll of [0.5, 0]) {
      const random = countCalls(() => roll);
      planRetry(after(attempts), 0, random);
      expect(random.calls.length, "Call random once for each plan.").toBe(1);
    }
  }
});

test("leaves the job unchanged", () => {
  expectUnchanged(after(1), (job) => planRetry(job, 0, () => 0.5));
});

test("plans any job from its attempts, the time and the roll alone", () => {
  const time = awkward.integer({ min: 0 });
  const jobs = fc.record({
    id: awkward.name(),
    attempts: fc.nat(9),
    runAt: time,
  });
  const rolls = fc.nat(1023).map((n) => n / 1024);
  const limits = [1000, 2000, 4000, 8000, 16_000, 32_000];
  fc.assert(
    fc.property(jobs, time, rolls, (job, now, roll) => {
      const longest = limits[job.attempts] ?? 60_000;
      expect(planRetry({ ...job }, now, () => roll)).toEqual({
        id: job.id,
        attempts: job.attempts + 1,
        runAt: now + Math.floor(roll * longest),
      });
    }),
  );
});
