import fc from "fast-check";
import { awkward, expectUnchanged } from "foldlings/kit";
import { expect, test } from "vitest";
import { sumAll } from "./exercise.ts";

test("adds up the numbers", () => {
  expect(sumAll([1, 2, 3, 4])).toBe(10);
});

test("adds negative numbers and repeats", () => {
  expect(sumAll([5, -8, 5])).toBe(2);
  expect(sumAll([-2, -2])).toBe(-4);
});

test("adds fractions without rounding", () => {
  expect(sumAll([0.5, 0.125, 2])).toBe(2.625);
  expect(sumAll([0.1, 0.2])).toBe(0.30000000000000004);
  expect(sumAll([-0.5, -1.25])).toBe(-1.75);
});

test("carries on past a 0", () => {
  expect(sumAll([1, 0, 2])).toBe(3);
});

test("adds numbers of any size", () => {
  expect(sumAll([3_000_000_000, 1])).toBe(3_000_000_001);
  expect(sumAll([1e-20, 1e-20])).toBe(2e-20);
  expect(sumAll([1, Infinity])).toBe(Infinity);
});

test("gives 0 for no numbers (what does reduce do with no start?)", () => {
  expect(sumAll([])).toBe(0);
});

test("leaves its input unchanged", () => {
  expectUnchanged([3, 1, 2], sumAll);
});

test("one more number raises the sum by that number", () => {
  const number = awkward.integer();
  fc.assert(
    fc.property(fc.array(number), number, (numbers, extra) => {
      expect(sumAll([...numbers, extra])).toBe(sumAll(numbers) + extra);
    }),
  );
});
