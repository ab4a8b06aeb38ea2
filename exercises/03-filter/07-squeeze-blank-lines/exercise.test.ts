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

test("white space is more than spaces and tabs (what does trim remove?)", () => {
  const blanks = ["\r", "\n", "\f", "\v", "\u00a0", "\u2003", "\u3000"];
  expect(squeezeBlankLines(["a", "", ...blanks, "b"])).toEqual(["a", "", "b"]);
});

test("keeps one blank line at the start (what comes before index 0?)", () => {
  expect(squeezeBlankLines(["", "", "a", ""])).toEqual(["", "a", ""]);
});

test("a line with anything else in it is text, and stays as it is", () => {
  for (const text of ["0", "//", "é", "\u001b", " a ", "a\r"]) {
    const lines = ["", text, text, ""];
    expect(squeezeBlankLines([...lines])).toEqual(lines);
  }
});

test("keeps one blank line at the end", () => {
  expect(squeezeBlankLines(["a", "", ""])).toEqual(["a", ""]);
});

test("keeps one blank line when there is nothing else", () => {
  expect(squeezeBlankLines([""])).toEqual([""]);
  expect(squeezeBlankLines([" ", "", "\t"])).toEqual([" "]);
});

test("gives no lines for no lines", () => {
  expect(squeezeBlankLines([])).toEqual([]);
});

test("leaves its input unchanged", () => {
  expectUnchanged(["b", "", "", "a"], squeezeBlankLines);
});

test("drops exactly the blank lines that follow a blank line", () => {
  const blanks = ["", " ", "\t", "\r", " \t\r", "\u00a0"];
  const anyLine = fc.constantFrom("a", ...blanks, " b ", "0", "}", "a\r");
  fc.assert(
    fc.property(fc.array(anyLine), (lines) => {
      const expected: string[] = [];
      for (const line of lines) {
        if (line.trim() || expected.at(-1)?.trim() !== "") expected.push(line);
      }
      expect(squeezeBlankLines(lines)).toEqual(expected);
    }),
  );
});
