import fc from "fast-check";
import { awkward } from "foldlings/kit";
import { expect, test } from "vitest";
import { between } from "./exercise.ts";

test("accepts 204 as between 200 and 299", () => {
  expect(between(200, 299)(204)).toBe(true);
});

test("rejects 199 and 300, on either side of 200 to 299", () => {
  const isSuccess = between(200, 299);
  expect([isSuccess(199), isSuccess(300)]).toEqual([false, false]);
});

test("counts both ends as inside the range", () => {
  const isSuccess = between(200, 299);
  expect([isSuccess(200), isSuccess(299)]).toEqual([true, true]);
});

test("works with fractions: -0.5 is in -1 to 0, and 0.25 is not", () => {
  const check = between(-1, 0);
  expect([check(-0.5), check(0.25)]).toEqual([true, false]);
});

test("the ends can be fractions, and are exact", () => {
  const check = between(0.1, 0.3);
  expect([check(0.1), check(0.3)]).toEqual([true, true]);
  expect([check(0.09999999999999999), check(0.30000000000000004)]).toEqual([
    false,
    false,
  ]);
});

test("0 is a number like any other", () => {
  expect(between(-1, 1)(0)).toBe(true);
  expect(between(0, 5)(-1)).toBe(false);
  expect(between(-5, 0)(1)).toBe(false);
});

test("accepts nothing when min is greater than max", () => {
  const check = between(9, 1);
  expect([check(1), check(5), check(9)]).toEqual([false, false, false]);
});

test("an end can be Infinity", () => {
  const check = between(0, Infinity);
  expect([check(-1), check(0), check(1e21), check(Infinity)]).toEqual([
    false,
    true,
    true,
    true,
  ]);
});

test("NaN is in no range (every comparison with it is false)", () => {
  expect(between(200, 299)(Number.NaN)).toBe(false);
});

test("each check remembers its own range", () => {
  const isSuccess = between(200, 299);
  const isRedirect = between(300, 399);
  expect([isSuccess(301), isRedirect(301)]).toEqual([false, true]);
  const isAnswered = between(200, 599);
  expect([isSuccess(404), isAnswered(404)]).toEqual([false, true]);
});

test("a range of one number accepts that number and no other", () => {
  const check = between(7, 7);
  expect([check(6.5), check(7), check(7.5)]).toEqual([false, true, false]);
});

test("accepts exactly the numbers from min to max", () => {
  const number = awkward.number();
  fc.assert(
    fc.property(number, number, number, (min, max, n) => {
      const check = between(min, max);
      const inside = n - min >= 0 && max - n >= 0;
      expect([check(n), check(min), check(max)]).toEqual([
        inside,
        min <= max,
        min <= max,
      ]);
    }),
  );
});
