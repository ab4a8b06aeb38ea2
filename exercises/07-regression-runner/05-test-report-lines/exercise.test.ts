import fc from "fast-check";
import { awkward, expectUnchanged } from "foldlings/kit";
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

test("counts the failures, not the lines that describe them", () => {
  expect(reportLines([bad("a"), ok("b")], false).at(-1)).toBe("FAILED (1)");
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

test("splits only at \\n, and keeps blank lines and spaces", () => {
  expect(reportLines([bad("a", " wanted 4\r\n\ngot 3\n")], false)).toEqual([
    "FAIL: a",
    "   wanted 4\r",
    "  ",
    "  got 3",
    "  ",
    "Ran 1 test",
    "FAILED (1)",
  ]);
});

test("goes by passed, even if a passing test has a message", () => {
  const noisy = { ...ok("a"), message: "slow" };
  expect(reportLines([noisy], false)).toEqual(["Ran 1 test", "OK"]);
});

test("counts every outcome, even with the same title", () => {
  const lines = reportLines(Array(1001).fill(bad("a")), false);
  expect(lines.slice(-2)).toEqual(["Ran 1001 tests", "FAILED (1001)"]);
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

test("gives the same lines as the loop did", () => {
  const outcome = fc.record({
    title: awkward.name({ with: ["FAIL: a", "a ... ok", " a\nb ", "$&"] }),
    passed: fc.boolean(),
    message: awkward.text({ with: ["\n"] }),
  });
  const lists = fc.array(outcome, { maxLength: 4 });
  fc.assert(
    fc.property(lists, fc.boolean(), (outcomes, verbose) => {
      const lines: string[] = [];
      for (const { title, passed } of verbose ? outcomes : []) {
        lines.push(`${title} ... ${passed ? "ok" : "FAIL"}`);
      }
      let failed = 0;
      for (const { title, passed, message } of outcomes) {
        if (passed) continue;
        failed++;
        lines.push(`FAIL: ${title}`);
        for (const line of message.split("\n")) lines.push(`  ${line}`);
      }
      const ran = outcomes.length;
      lines.push(ran === 1 ? "Ran 1 test" : `Ran ${ran} tests`);
      lines.push(failed === 0 ? "OK" : `FAILED (${failed})`);
      expect(reportLines(outcomes, verbose)).toEqual(lines);
    }),
  );
});
