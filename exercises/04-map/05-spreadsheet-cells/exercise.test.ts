import fc from "fast-check";
import { awkward, expectUnchanged } from "foldlings/kit";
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

test("joins an array's strings as they are, even empty ones and repeats", () => {
  expect(formatSheet([[["", "a", "a", ""]]])).toEqual([[", a, a, "]]);
  expect(formatSheet([[["1,5", " b "]]])).toEqual([["1,5,  b "]]);
});

test("does not mistake 0, false or the empty string for null", () => {
  expect(formatSheet([[0, false, ""]])).toEqual([["0.00", "no", ""]]);
});

test("writes every number just as toFixed(2) does", () => {
  expect(formatSheet([[1234.5, 1.115, -0.125, -0.001, Number.NaN]])).toEqual([
    ["1234.50", "1.11", "-0.13", "-0.00", "NaN"],
  ]);
});

test("leaves a string alone, even one that looks like a number", () => {
  expect(formatSheet([["007", " a "]])).toEqual([["007", " a "]]);
  expect(formatSheet([["null", "true", "false"]])).toEqual([
    ["null", "true", "false"],
  ]);
});

test("keeps the rows apart, empty ones included", () => {
  expect(formatSheet([["a", "b"], [], ["c"]])).toEqual([["a", "b"], [], ["c"]]);
  expect(formatSheet([[], ["a"], []])).toEqual([[], ["a"], []]);
  expect(formatSheet([])).toEqual([]);
});

test("gives rows of strings, as far as the compiler can tell", () => {
  expectTypeOf(formatSheet([])).toEqualTypeOf<string[][]>();
});

test("leaves its input unchanged", () => {
  expectUnchanged([[1, ["red", "blue"]], [null]], formatSheet);
});

test("formats each cell the same way wherever it stands", () => {
  const text = awkward.text({ with: [","] });
  const cell = fc.oneof(
    text,
    awkward.number(),
    fc.constantFrom(true, false, null),
    fc.array(text, { maxLength: 3 }),
  );
  const words = new Map<Cell, string>([
    [true, "yes"],
    [false, "no"],
    [null, "-"],
  ]);
  const textOf = (value: Cell) =>
    typeof value === "number"
      ? value.toFixed(2)
      : (words.get(value) ?? [value].flat().join(", "));
  const row = fc.array(cell, { maxLength: 3 });
  fc.assert(
    fc.property(fc.array(row, { maxLength: 3 }), (rows) => {
      const expected = rows.map((cells) => cells.map(textOf));
      expect(formatSheet(rows)).toEqual(expected);
    }),
  );
});
