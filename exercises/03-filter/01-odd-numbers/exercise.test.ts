import fc from "fast-check";
import { expectUnchanged } from "foldlings/kit";
import { expect, test } from "vitest";
import { oddNumbers } from "./exercise.ts";

test("keeps the odd numbers", () => {
  expect(oddNumbers([1, 2, 3, 4])).toEqual([1, 3]);
});

test("keeps negative odd numbers (what is -3 % 2?)", () => {
  expect(oddNumbers([-3, -2])).toEqual([-3]);
});

test("keeps repeats, and does not sort", () => {
  expect(oddNumbers([9, 1, 9, 0])).toEqual([9, 1, 9]);
});

test("gives an empty array for an empty array", () => {
  expect(oddNumbers([])).toEqual([]);
});

test("leaves its input unchanged", () => {
  expectUnchanged([4, 3, 2, 1], oddNumbers);
});

test("keeps every odd number, in order, and no even one", () => {
  fc.assert(
    fc.property(fc.array(fc.integer({ min: -999, max: 999 })), (numbers) => {
      const odd = numbers.filter((n) => !Number.isInteger(n / 2));
      expect(oddNumbers(numbers)).toEqual(odd);
    }),
  );
});
