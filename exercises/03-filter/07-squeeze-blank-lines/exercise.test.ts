import fc from "fast-check";
import { expectUnchanged } from "foldlings/kit";
import { expect, test } from "vitest";
import { squeezeBlankLines } from "./exercise.ts";

test("squeezes a run of blank lines to one", () => {
  expect(squeezeBlankLines(["a", "", "", "", "b"])).toEqual(["a", "", "b"]);
});

test("keeps a blank line from every run, not only from the first", () => {
  const lines = ["a", "", "b", "", "c"];
  expect(squeezeBlankLines([...lines])).toEqual(lines);
});

test("keeps repeated lines of text", () => {
  expect(squeezeBlankLines(["}", "}"])).toEqual(["}", "}"]);
});

test("counts white space as blank, and keeps the first of the run as it is", () => {
  expect(squeezeBlankLines(["a", "  ", "\t", "", " b"])).toEqual([
    "a",
    "  ",
    " b",
  ]);
});

test("keeps one blank line at the start (what comes before index 0?)", () => {
  expect(squeezeBlankLines(["", "", "a", ""])).toEqual(["", "a", ""]);
});

test("keeps one blank line at the end", () => {
  expect(squeezeBlankLines(["a", "", ""])).toEqual(["a", ""]);
});

test("gives no lines for no lines", () => {
  expect(squeezeBlankLines([])).toEqual([]);
});

test("leaves its input unchanged", () => {
  expectUnchanged(["b", "", "", "a"], squeezeBlankLines);
});

test("drops exactly the blank lines that follow a blank line", () => {
  fc.assert(
    fc.property(fc.array(fc.constantFrom("a", " b", "", " ")), (lines) => {
      const expected: string[] = [];
      for (const line of lines) {
        if (line.trim() || expected.at(-1)?.trim() !== "") expected.push(line);
      }
      expect(squeezeBlankLines(lines)).toEqual(expected);
    }),
  );
});
