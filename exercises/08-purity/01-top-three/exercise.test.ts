import fc from "fast-check";
import { expectUnchanged } from "foldlings/kit";
import { expect, test } from "vitest";
import { topThree } from "./exercise.ts";

test("gives the three highest scores, highest first", () => {
  expect(topThree([3, 8, 1, 5, 7])).toEqual([8, 7, 5]);
});

test("compares scores as numbers (is 9 above 100?)", () => {
  expect(topThree([9, 100, 20, 3])).toEqual([100, 20, 9]);
});

test("keeps repeats", () => {
  expect(topThree([7, 2, 7, 5])).toEqual([7, 7, 5]);
});

test("gives what there is when there are fewer than three", () => {
  expect(topThree([-4, -1])).toEqual([-1, -4]);
  expect(topThree([])).toEqual([]);
});

test("leaves its input unchanged (which sort makes a copy?)", () => {
  expectUnchanged([2, 9, 4, 7], topThree);
});

test("finds three high scores among any lower ones", () => {
  const lows = fc.array(fc.integer({ min: -99, max: 99 }));
  fc.assert(
    fc.property(lows, fc.integer({ min: 99, max: 999 }), (others, third) => {
      const scores = [third + 1, ...others, third, third + 2];
      expect(topThree(scores)).toEqual([third + 2, third + 1, third]);
    }),
  );
});
