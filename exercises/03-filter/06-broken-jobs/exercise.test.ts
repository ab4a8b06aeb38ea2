import fc from "fast-check";
import { expectUnchanged } from "foldlings/kit";
import { expect, expectTypeOf, test } from "vitest";
import { type Broken, brokenBy, isBroken, type Job } from "./exercise.ts";

const passed: Job = { id: "lint", state: "passed" };
const failed: Job = { id: "build", state: "failed", reason: "disk full" };
const timedOut: Job = { id: "e2e", state: "timed-out", reason: "slow disk" };
const skipped: Job = { id: "deploy", state: "skipped", reason: "no disk" };
const jobs: readonly Job[] = [passed, timedOut, skipped, failed];

test("a failed job is broken, and a passed one is not", () => {
  expect([passed, failed].filter(isBroken)).toEqual([failed]);
});

test("a job that timed out is broken too", () => {
  expect([timedOut].filter(isBroken)).toEqual([timedOut]);
});

test("a skipped job is not broken, although it has a reason", () => {
  expect([skipped].filter(isBroken)).toEqual([]);
});

test("the state alone decides, whatever the reason says", () => {
  const silent: Job = { id: "build", state: "failed", reason: "" };
  const blamed: Job = { id: "e2e", state: "skipped", reason: "build failed" };
  const retried = { id: "lint", state: "passed", reason: "retried" } as const;
  expect(isBroken(silent)).toBe(true);
  expect(isBroken(blamed)).toBe(false);
  expect(isBroken(retried)).toBe(false);
});

test("isBroken is a type guard, so filtering with it gives a Broken[]", () => {
  expectTypeOf(jobs.filter(isBroken)).toEqualTypeOf<Broken[]>();
});

test("brokenBy keeps the broken jobs with the text anywhere in their reason", () => {
  expect(brokenBy(jobs, "full")).toEqual([failed]);
  expect(brokenBy(jobs, "disk")).toEqual([timedOut, failed]);
});

test("brokenBy looks for the exact text, capitals and all", () => {
  expect(brokenBy(jobs, "DISK")).toEqual([]);
  expect(brokenBy(jobs, "d.sk")).toEqual([]);
  const loud: Job = { ...failed, reason: "make:\nDISK [C:\\] full" };
  expect(brokenBy([loud], "disk")).toEqual([]);
  expect(brokenBy([loud], "ISK [C:\\")).toEqual([loud]);
});

test("brokenBy looks in the reason, not in the id or the state", () => {
  expect(brokenBy(jobs, "build")).toEqual([]);
  expect(brokenBy(jobs, "failed")).toEqual([]);
});

test("spaces are part of the text, and its words stay in order", () => {
  expect(brokenBy(jobs, "disk ")).toEqual([failed]);
  expect(brokenBy(jobs, " disk")).toEqual([timedOut]);
  expect(brokenBy(jobs, "full disk")).toEqual([]);
});

test("brokenBy keeps repeats, and jobs that share an id", () => {
  const again: Job = { ...failed, reason: "disk lost" };
  expect(brokenBy([failed, again, failed], "disk")).toEqual([
    failed,
    again,
    failed,
  ]);
});

test("every reason contains the empty text, even an empty reason", () => {
  const silent: Job = { ...timedOut, reason: "" };
  expect(brokenBy([silent], "")).toEqual([silent]);
  expect(brokenBy(jobs, "")).toEqual([timedOut, failed]);
});

test("brokenBy gives a Broken[]", () => {
  expectTypeOf(brokenBy(jobs, "disk")).toEqualTypeOf<Broken[]>();
});

test("brokenBy leaves its input unchanged", () => {
  expectUnchanged([...jobs], (input) => brokenBy(input, "disk"));
});

test("brokenBy keeps every broken job with the text, in order", () => {
  const reasons = ["a", "", "A", "b a", "ab", "a.b", " ", "é", "b\na"];
  const states = ["failed", "timed-out", "skipped"] as const;
  const pool: Job[] = reasons.flatMap((reason) =>
    states.flatMap((state) => ["a", "b"].map((id) => ({ id, state, reason }))),
  );
  const lists = fc.array(
    fc.oneof(
      { arbitrary: fc.constantFrom(...pool), weight: 4 },
      fc.constant(passed),
    ),
  );
  const texts = fc.constantFrom("", "a", "A", "b", " ", ".", "a b", "e");
  fc.assert(
    fc.property(lists, texts, (input, text) => {
      const expected = input.filter(
        (job) =>
          job.state !== "passed" &&
          job.state !== "skipped" &&
          job.reason.includes(text),
      );
      expect(brokenBy(input, text)).toEqual(expected);
    }),
  );
});
