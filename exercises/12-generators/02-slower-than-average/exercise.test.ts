import fc from "fast-check";
import { awkward, countPulls, expectUnchanged } from "foldlings/kit";
import { expect, test } from "vitest";
import { slowerThanAverage } from "./exercise.ts";

test("keeps the times above the mean, in order", () => {
  expect(slowerThanAverage([50, 10, 20, 40])).toEqual([50, 40]);
});

test("works on a generator (how many passes does one allow?)", () => {
  function* times(): Generator<number> {
    yield* [50, 10, 20, 40];
  }
  expect(slowerThanAverage(times())).toEqual([50, 40]);
});

test("works on any one-pass iterable, and not only on a generator", () => {
  const iterator = [50, 10, 20, 40].values();
  const times = { [Symbol.iterator]: () => iterator };
  expect(slowerThanAverage(times)).toEqual([50, 40]);
});

test("a time equal to the mean is not slow, and repeats stay", () => {
  expect(slowerThanAverage([30, 0, 20, 30])).toEqual([30, 30]);
});

test("a time equal to the mean stays equal (add up first, then divide)", () => {
  expect(slowerThanAverage([1, 1, 1, 1, 1, 1])).toEqual([]);
  expect(slowerThanAverage([1, 4, 9, 2])).toEqual([9]);
});

test("rounds neither the times nor the mean", () => {
  expect(slowerThanAverage([1.25, 1.75])).toEqual([1.75]);
  expect(slowerThanAverage([0.001, 0.003])).toEqual([0.003]);
});

test("gives an empty array for no times", () => {
  expect(slowerThanAverage(countPulls([]))).toEqual([]);
});

test("copes with a great many times (too many to spread into a call)", () => {
  const times = Array(150_000).fill(0);
  times[0] = 150_000;
  expect(slowerThanAverage(times).length, "Only the first is slow.").toBe(1);
});

test("leaves its input unchanged", () => {
  expectUnchanged([30, 10, 20], slowerThanAverage);
});

test("finds the slow times in any one-pass source", () => {
  fc.assert(
    fc.property(fc.array(awkward.integer({ min: 0 })), (times) => {
      const total = times.reduce((sum, time) => sum + time, 0);
      const slow = times.filter((time) => time * times.length > total);
      expect(slowerThanAverage(countPulls(times))).toEqual(slow);
    }),
  );
});
