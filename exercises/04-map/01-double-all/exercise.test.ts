import fc from "fast-check";
import { awkward, expectUnchanged } from "foldlings/kit";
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
  expect(doubleAll([-1.25, 1 / 3])).toEqual([-2.5, 2 / 3]);
});

test("gives an empty array for an empty array", () => {
  expect(doubleAll([])).toEqual([]);
});

test("gives a new array each time, even when there is nothing to change", () => {
  const none: number[] = [];
  const zeros = [0, 0];
  const note = "The result must not be the input itself.";
  expect(doubleAll(none), note).not.toBe(none);
  expect(doubleAll(zeros), note).not.toBe(zeros);
  expect(doubleAll(none), "Two calls must not share one array.").not.toBe(
    doubleAll(none),
  );
});

test("leaves its input unchanged", () => {
  expectUnchanged([3, 1, 2], doubleAll);
});

test("halving the results gives back the input", () => {
  fc.assert(
    fc.property(fc.array(awkward.number()), (numbers) => {
      expect(doubleAll(numbers).map((n) => n / 2)).toEqual(numbers);
    }),
  );
});
