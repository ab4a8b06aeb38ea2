import fc from "fast-check";
import { expectUnchanged } from "foldlings/kit";
import { expect, test } from "vitest";
import { matchingLines } from "./exercise.ts";

test("keeps the lines that match, at the start or further in", () => {
  const lines = ["error: disk", "ok", "an error"];
  expect(matchingLines(lines, /error/)).toEqual(["error: disk", "an error"]);
});

test("keeps neighbouring matches when the pattern has a g flag", () => {
  const lines = ["error 1", "error 2", "error 3"];
  expect(matchingLines([...lines], /error/g)).toEqual(lines);
});

test("respects the other flags, such as i", () => {
  expect(matchingLines(["ERROR", "ok"], /error/gi)).toEqual(["ERROR"]);
  expect(matchingLines(["ERROR", "ok"], /error/g)).toEqual([]);
});

test("respects m, s, u and v too, and adds no flag of its own", () => {
  const cases = [
    { flag: "m", source: "^b", line: "a\nb" },
    { flag: "s", source: "a.b", line: "a\rb" },
    { flag: "u", source: "^.$", line: "😀" },
    { flag: "v", source: "^.$", line: "😀" },
  ];
  for (const { flag, source, line } of cases) {
    expect(matchingLines([line], new RegExp(source, `g${flag}`))).toEqual([
      line,
    ]);
    expect(matchingLines([line], new RegExp(source, "g"))).toEqual([]);
  }
});

test("a match of no characters is still a match", () => {
  expect(matchingLines(["", "a"], /^$/)).toEqual([""]);
  expect(matchingLines(["", "a"], /x*/g)).toEqual(["", "a"]);
});

test("searches each line as it is, spaces included", () => {
  expect(matchingLines(["  at main ", "at"], /^ +at/g)).toEqual(["  at main "]);
});

test("uses the pattern as it is written, even with a g or a / in it", () => {
  expect(matchingLines(["GET /log/a", "GET /lo"], /\/log\//g)).toEqual([
    "GET /log/a",
  ]);
});

test("searches from the start with a pattern that has been used before", () => {
  const used = /error/g;
  used.lastIndex = 3;
  expect(matchingLines(["error"], used)).toEqual(["error"]);
});

test("leaves the pattern's lastIndex as it was (test and match both move it)", () => {
  for (const used of [/error/g, /error/]) {
    for (const lines of [["error", "ok"], ["an error"], []]) {
      used.lastIndex = 3;
      matchingLines(lines, used);
      expect(used.lastIndex, "lastIndex was 3 before the call.").toBe(3);
    }
  }
});

test("finds the one error that follows 20,000 other lines", () => {
  const lines: string[] = Array(20_000).fill("ok");
  lines.push("error");
  expect(matchingLines(lines, /error/g)).toEqual(["error"]);
});

test("leaves the lines unchanged", () => {
  expectUnchanged(["ok", "error"], (lines) => matchingLines(lines, /error/g));
});

test("keeps the lines that a fresh pattern would match, with or without g", () => {
  const line = fc.constantFrom(
    "a",
    "b",
    "",
    "aa",
    "ba",
    "A",
    " a ",
    "a\rb",
    "g/😀",
  );
  const sources = fc.constantFrom(
    "a",
    "^a",
    "a$",
    "^a|b",
    "^$",
    "(a)\\1",
    "(?=b)",
    "a.b",
    "\\s",
    "g/.$",
  );
  const flagSets = fc.constantFrom("", "i", "m", "s", "u", "dimsu");
  fc.assert(
    fc.property(fc.array(line), sources, flagSets, (lines, source, flags) => {
      const expected = lines.filter((text) =>
        new RegExp(source, flags).test(text),
      );
      expect(matchingLines(lines, new RegExp(source, flags))).toEqual(expected);
      expect(matchingLines(lines, new RegExp(source, `g${flags}`))).toEqual(
        expected,
      );
    }),
  );
});
