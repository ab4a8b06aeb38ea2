import fc from "fast-check";
import { expectUnchanged } from "foldlings/kit";
import { expect, expectTypeOf, test } from "vitest";
import { type Cell, formatSheet } from "./exercise.ts";

test("formats strings, numbers and booleans", () => {
  expect(formatSheet([["kettle", 19.5, true]])).toEqual([
    ["kettle", "19.50", "yes"],
  ]);
});

test("writes null as a dash (what is typeof null?)", () => {
  expect(formatSheet([[null]])).toEqual([["-"]]);
});

test("joins an array into a single cell", () => {
  expect(formatSheet([[["red", "blue"], []]])).toEqual([["red, blue", ""]]);
});

test("does not mistake 0, false or the empty string for null", () => {
  expect(formatSheet([[0, false, ""]])).toEqual([["0.00", "no", ""]]);
});

test("leaves a string alone, even one that looks like a number", () => {
  expect(formatSheet([["007", " a "]])).toEqual([["007", " a "]]);
});

test("keeps the rows apart, empty ones included", () => {
  expect(formatSheet([["a", "b"], [], ["c"]])).toEqual([["a", "b"], [], ["c"]]);
});

test("gives rows of strings, as far as the compiler can tell", () => {
  expectTypeOf(formatSheet([])).toEqualTypeOf<string[][]>();
});

test("leaves its input unchanged", () => {
  expectUnchanged([[1, ["red", "blue"]], [null]], formatSheet);
});

test("formats each cell the same way wherever it stands", () => {
  const texts = new Map<Cell, string>([
    ["mug", "mug"],
    [-3, "-3.00"],
    [1.239, "1.24"],
    [false, "no"],
    [null, "-"],
    [["z", "y", "x"], "z, y, x"],
  ]);
  const row = fc.array(fc.constantFrom(...texts.keys()), { maxLength: 4 });
  fc.assert(
    fc.property(fc.array(row, { maxLength: 4 }), (rows) => {
      const expected = rows.map((cells) => cells.map((c) => texts.get(c)));
      expect(formatSheet(rows)).toEqual(expected);
    }),
  );
});
