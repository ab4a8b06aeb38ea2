import fc from "fast-check";
import { expectUnchanged } from "foldlings/kit";
import { expect, test } from "vitest";
import { doubleAll } from "./exercise.ts";

test("doubles each number", () => {
  expect(doubleAll([1, 2, 3, 5, 9, 10, 256, -3])).toEqual([
    2, 4, 6, 10, 18, 20, 512, -6,
  ]);
});

test("gives one result for each number, zeros and repeats included", () => {
  expect(doubleAll([4, 0, 4])).toEqual([8, 0, 8]);
});

test("doubles fractions and large numbers without rounding", () => {
  expect(doubleAll([0.25, 3_000_000_000])).toEqual([0.5, 6_000_000_000]);
});

test("gives an empty array for an empty array", () => {
  expect(doubleAll([])).toEqual([]);
});

test("leaves its input unchanged", () => {
  expectUnchanged([3, 1, 2], doubleAll);
});

test("halving the results gives back the input", () => {
  fc.assert(
    fc.property(fc.array(fc.integer({ min: -999, max: 999 })), (numbers) => {
      expect(doubleAll(numbers).map((n) => n / 2)).toEqual(numbers);
    }),
  );
});
