import fc from "fast-check";
import { expectUnchanged } from "foldlings/kit";
import { expect, test } from "vitest";
import { sumAll } from "./exercise.ts";

test("adds up the numbers", () => {
  expect(sumAll([1, 2, 3, 4])).toBe(10);
});

test("adds negative numbers and repeats", () => {
  expect(sumAll([5, -8, 5])).toBe(2);
});

test("adds fractions without rounding", () => {
  expect(sumAll([0.5, 0.125, 2])).toBe(2.625);
  expect(sumAll([0.1, 0.2])).toBe(0.30000000000000004);
});

test("gives 0 for no numbers (what does reduce do with no start?)", () => {
  expect(sumAll([])).toBe(0);
});

test("leaves its input unchanged", () => {
  expectUnchanged([3, 1, 2], sumAll);
});

test("one more number raises the sum by that number", () => {
  const number = fc.integer({ min: -99, max: 99 });
  fc.assert(
    fc.property(fc.array(number), number, (numbers, extra) => {
      expect(sumAll([...numbers, extra])).toBe(sumAll(numbers) + extra);
    }),
  );
});
