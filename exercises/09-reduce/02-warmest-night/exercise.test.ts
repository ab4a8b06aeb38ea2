import fc from "fast-check";
import { expectUnchanged } from "foldlings/kit";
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
});

test("keeps the earliest night in a tie", () => {
  expect(warmestNight(nightsOf([1, 5, 5]))).toEqual({ date: "01-11", low: 5 });
});

test("gives undefined for no nights (no error, and no invented night)", () => {
  expect(warmestNight([])).toBeUndefined();
});

test("leaves its input unchanged", () => {
  expectUnchanged(nightsOf([2, 3, 1]), warmestNight);
});

test("gives the first night whose low is the maximum", () => {
  const low = fc.integer({ min: -9, max: 9 });
  fc.assert(
    fc.property(fc.array(low, { minLength: 1, maxLength: 9 }), (lows) => {
      const nights = nightsOf(lows);
      const first = lows.indexOf(Math.max(...lows));
      expect(warmestNight(nights)).toEqual(nights[first]);
    }),
  );
});
