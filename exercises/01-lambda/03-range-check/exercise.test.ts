import fc from "fast-check";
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

test("accepts nothing when min is greater than max", () => {
  expect(between(9, 1)(5)).toBe(false);
});

test("each check remembers its own range", () => {
  const isSuccess = between(200, 299);
  const isRedirect = between(300, 399);
  expect([isSuccess(301), isRedirect(301)]).toEqual([false, true]);
});

test("a range of one number accepts that number and no other", () => {
  const small = fc.integer({ min: -3, max: 3 });
  fc.assert(
    fc.property(small, small, (only, n) => {
      expect(between(only, only)(n)).toBe(n === only);
    }),
  );
});
