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
});

test("brokenBy gives a Broken[]", () => {
  expectTypeOf(brokenBy(jobs, "disk")).toEqualTypeOf<Broken[]>();
});

test("brokenBy leaves its input unchanged", () => {
  expectUnchanged([...jobs], (input) => brokenBy(input, "disk"));
});

test("with the empty text, brokenBy keeps every broken job, in order", () => {
  fc.assert(
    fc.property(fc.array(fc.constantFrom(...jobs)), (input) => {
      const broken = input.filter((job) => job === failed || job === timedOut);
      expect(brokenBy(input, "")).toEqual(broken);
    }),
  );
});
