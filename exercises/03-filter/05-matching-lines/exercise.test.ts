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

test("searches from the start with a pattern that has been used before", () => {
  const used = /error/g;
  used.lastIndex = 3;
  expect(matchingLines(["error"], used)).toEqual(["error"]);
});

test("leaves the pattern's lastIndex as it was (test and match both move it)", () => {
  const used = /error/g;
  used.lastIndex = 3;
  matchingLines(["error", "ok"], used);
  expect(used.lastIndex).toBe(3);
});

test("leaves the lines unchanged", () => {
  expectUnchanged(["ok", "error"], (lines) => matchingLines(lines, /error/g));
});

test("gives the same lines with or without the g flag", () => {
  const line = fc.constantFrom("GET 200", "GET 500", "500 500", "PUT 200", "");
  fc.assert(
    fc.property(
      fc.array(line),
      fc.constantFrom("500", "GET"),
      (lines, word) => {
        const expected = lines.filter((text) => text.includes(word));
        expect(matchingLines(lines, new RegExp(word))).toEqual(expected);
        expect(matchingLines(lines, new RegExp(word, "g"))).toEqual(expected);
      },
    ),
  );
});
