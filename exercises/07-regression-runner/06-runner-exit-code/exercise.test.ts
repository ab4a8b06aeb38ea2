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

test("gives 2 for no tests, which is not a success", () => {
  expect(exitCode([])).toBe(2);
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

test("leaves its input unchanged", () => {
  expectUnchanged([ok, bad, ok], exitCode);
});

test("gives 1 wherever the failure is", () => {
  const some = fc.array(fc.constantFrom(ok, bad), { maxLength: 4 });
  fc.assert(
    fc.property(some, some, (before, after) => {
      expect(exitCode([...before, bad, ...after])).toBe(1);
    }),
  );
});
