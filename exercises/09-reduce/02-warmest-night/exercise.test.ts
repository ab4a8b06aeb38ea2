import fc from "fast-check";
import { awkward, expectUnchanged } from "foldlings/kit";
import { expect, test } from "vitest";
import { warmestNight } from "./exercise.ts";

const nightsOf = (lows: readonly number[]) =>
  lows.map((low, index) => ({ date: `01-1${index}`, low }));

test("finds the night with the highest low", () => {
  expect(warmestNight(nightsOf([3, 9, 4]))).toEqual({ date: "01-11", low: 9 });
});

test("finds a real night when all are below zero", () => {
  expect(warmestNight(nightsOf([-7, -2]))).toEqual({ date: "01-11", low: -2 });
});

test("one night is its own warmest", () => {
  expect(warmestNight(nightsOf([0]))).toEqual({ date: "01-10", low: 0 });
  expect(warmestNight(nightsOf([-300]))).toEqual({ date: "01-10", low: -300 });
});

test("a low of exactly zero can be the highest", () => {
  expect(warmestNight(nightsOf([0, -3]))).toEqual({ date: "01-10", low: 0 });
  expect(warmestNight(nightsOf([-3, 0]))).toEqual({ date: "01-11", low: 0 });
});

test("a fraction of a degree is enough to win", () => {
  const nights = nightsOf([2.1, 2.2]);
  expect(warmestNight(nights)).toEqual({ date: "01-11", low: 2.2 });
});

test("keeps the earliest night in a tie", () => {
  expect(warmestNight(nightsOf([1, 5, 5]))).toEqual({ date: "01-11", low: 5 });
});

test("earliest means first in the array, whatever the dates say", () => {
  const nights = [
    { date: "12-31", low: 5 },
    { date: "01-01", low: 5 },
  ];
  expect(warmestNight(nights)).toEqual({ date: "12-31", low: 5 });
});

test("every night counts, even if its date is empty or repeated", () => {
  const nights = [
    { date: "", low: 9 },
    { date: "", low: 1 },
  ];
  expect(warmestNight(nights)).toEqual({ date: "", low: 9 });
});

test("gives undefined for no nights (no error, and no invented night)", () => {
  expect(warmestNight([])).toBeUndefined();
});

test("leaves its input unchanged", () => {
  for (const lows of [[2, 3, 1], [1, 2], [2, 1], [-1, -3, -1, 0.5], [0]]) {
    expectUnchanged(nightsOf(lows), warmestNight);
    expectUnchanged(nightsOf(lows).reverse(), warmestNight);
  }
});

test("gives the first night whose low is the maximum", () => {
  const night = fc.record(
    {
      date: fc.constantFrom("01-10", "01-11", "12-31", ""),
      low: awkward.number(),
    },
    { noNullPrototype: true },
  );
  fc.assert(
    fc.property(fc.array(night, { minLength: 1, maxLength: 6 }), (nights) => {
      const lows = nights.map((each) => each.low);
      const first = nights[lows.indexOf(Math.max(...lows))];
      expect(warmestNight(nights)).toEqual(first);
    }),
  );
});
