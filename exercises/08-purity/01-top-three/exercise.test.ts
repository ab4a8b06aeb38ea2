import fc from "fast-check";
import { awkward, expectUnchanged } from "foldlings/kit";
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
  expect(topThree([7, 7, 2, 7, 7])).toEqual([7, 7, 7]);
});

test("counts zero, negative scores and fractions like any other", () => {
  expect(topThree([-1, 0, -8, 5])).toEqual([5, 0, -1]);
  expect(topThree([9.1, 9.3, 9.2])).toEqual([9.3, 9.2, 9.1]);
});

test("gives what there is when there are fewer than three", () => {
  expect(topThree([-4, -1])).toEqual([-1, -4]);
  expect(topThree([])).toEqual([]);
});

test("leaves its input unchanged (which sort makes a copy?)", () => {
  expectUnchanged([2, 9, 4, 7], topThree);
  expectUnchanged([2, 9, 4], topThree);
  expectUnchanged([2, 9], topThree);
});

test("takes the highest score that is left, three times over", () => {
  fc.assert(
    fc.property(fc.array(awkward.number()), (scores) => {
      const left = [...scores];
      const expected = scores
        .slice(0, 3)
        .flatMap(() => left.splice(left.indexOf(Math.max(...left)), 1));
      expect(expectUnchanged(scores, topThree)).toEqual(expected);
    }),
  );
});
