import fc from "fast-check";
import { expectUnchanged } from "foldlings/kit";
import { expect, expectTypeOf, test } from "vitest";
import { type ExitCode, exitCode } from "./exercise.ts";

const ok = { title: "adds", passed: true, message: "" };
const bad = { title: "rounds", passed: false, message: "" };

test("gives 0 when every test passed", () => {
  expect(exitCode([ok, ok])).toBe(0);
});

test("gives 1 for any number of failures", () => {
  expect(exitCode([ok, bad])).toBe(1);
  expect(exitCode([bad, bad, bad])).toBe(1);
});

test("gives 1 for exactly 256 failures", () => {
  expect(exitCode(Array(256).fill(bad))).toBe(1);
});

test("gives 2 for no tests, which is not a success", () => {
  expect(exitCode([])).toBe(2);
});

test("copes with a run of 150,000 tests", () => {
  expect(exitCode(Array(150_000).fill(ok))).toBe(0);
});

test("has a type that allows only the three codes", () => {
  expectTypeOf<ExitCode>().toEqualTypeOf<0 | 1 | 2>();
  expectTypeOf(exitCode([ok])).toEqualTypeOf<0 | 1 | 2>();
});

test("asks only for a read-only array of things with passed", () => {
  const bare: readonly { passed: boolean }[] = [{ passed: true }];
  expect(exitCode(bare)).toBe(0);
  const untested = [{ title: "adds" }];
  // @ts-expect-error an item without `passed` must be refused
  void (() => exitCode(untested));
});

test("refuses items whose passed may be missing, or is not a boolean", () => {
  const unsure: { passed?: boolean }[] = [];
  // @ts-expect-error `passed` must not be optional
  void (() => exitCode(unsure));
  const undecided: { passed: boolean | undefined }[] = [];
  // @ts-expect-error `passed` must not be undefined
  void (() => exitCode(undecided));
  // @ts-expect-error `passed` must be a boolean
  void (() => exitCode([{ passed: "yes" }]));
});

test("takes no notice of anything else that an item has", () => {
  interface Check {
    readonly passed: boolean;
    readonly title: number;
    readonly message: string[];
  }
  const checks: Check[] = [{ passed: true, title: 7, message: ["slow"] }];
  expect(exitCode(checks)).toBe(0);
});

test("leaves its input unchanged", () => {
  expectUnchanged([ok, bad, ok], exitCode);
});

test("gives 1 wherever a failure is, and 0 only if there is none", () => {
  const lists = fc.array(fc.constantFrom(ok, ok, ok, bad), { minLength: 1 });
  fc.assert(
    fc.property(lists, (outcomes) => {
      expect(exitCode(outcomes)).toBe(outcomes.includes(bad) ? 1 : 0);
    }),
  );
});
