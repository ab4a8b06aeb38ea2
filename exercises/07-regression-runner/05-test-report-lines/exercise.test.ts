import fc from "fast-check";
import { expectUnchanged } from "foldlings/kit";
import { expect, test } from "vitest";
import { reportLines } from "./exercise.ts";

const ok = (title: string) => ({ title, passed: true, message: "" });
const bad = (title: string, message = "got 3") => ({
  title,
  passed: false,
  message,
});

test("says little when everything passes", () => {
  expect(reportLines([ok("a"), ok("b")], false)).toEqual(["Ran 2 tests", "OK"]);
});

test("lists every test when verbose, and only then the failures", () => {
  expect(reportLines([bad("b"), ok("a")], true)).toEqual([
    "b ... FAIL",
    "a ... ok",
    "FAIL: b",
    "  got 3",
    "Ran 2 tests",
    "FAILED (1)",
  ]);
});

test("indents every line of a message, as a line of its own", () => {
  expect(reportLines([bad("a", "wanted 4\ngot 3")], false)).toEqual([
    "FAIL: a",
    "  wanted 4",
    "  got 3",
    "Ran 1 test",
    "FAILED (1)",
  ]);
});

test("counts failures, even one with an empty message", () => {
  expect(reportLines([bad("b", ""), bad("a")], false)).toEqual([
    "FAIL: b",
    "  ",
    "FAIL: a",
    "  got 3",
    "Ran 2 tests",
    "FAILED (2)",
  ]);
});

test("reports on no outcomes", () => {
  expect(reportLines([], true)).toEqual(["Ran 0 tests", "OK"]);
});

test("leaves its input unchanged", () => {
  expectUnchanged([ok("b"), bad("a")], (outcomes) =>
    reportLines(outcomes, true),
  );
});

test("verbose adds one line a test in front, and changes nothing else", () => {
  fc.assert(
    fc.property(fc.array(fc.constantFrom(ok("a"), bad("b"))), (outcomes) => {
      expect(reportLines(outcomes, true).slice(outcomes.length)).toEqual(
        reportLines(outcomes, false),
      );
    }),
  );
});
