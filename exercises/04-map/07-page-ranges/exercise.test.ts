import fc from "fast-check";
import { expect, test } from "vitest";
import { expandPages } from "./exercise.ts";

test("reads single pages", () => {
  expect(expandPages("4,12")).toEqual([4, 12]);
});

test("expands a range, with both ends included", () => {
  expect(expandPages("9-11")).toEqual([9, 10, 11]);
});

test("gives one flat list, in the order typed, repeats and all", () => {
  expect(expandPages("7,1-3,2-2")).toEqual([7, 1, 2, 3, 2]);
});

test("allows spaces around the numbers", () => {
  expect(expandPages(" 1 - 2 , 5 ")).toEqual([1, 2, 5]);
});

test("gives no pages for a range that runs backwards", () => {
  expect(expandPages("5-3,8,2-1")).toEqual([8]);
});

test("gives no pages for a blank part (what is Number of an empty string?)", () => {
  expect(expandPages("1,, ,2,")).toEqual([1, 2]);
  expect(expandPages("")).toEqual([]);
});

test("gives every page between the ends of each range", () => {
  const page = fc.integer({ min: 1, max: 15 });
  const pages = Array.from({ length: 15 }, (_, index) => index + 1);
  fc.assert(
    fc.property(fc.array(fc.tuple(page, page), { maxLength: 4 }), (ranges) => {
      const text = ranges.map((ends) => ends.join("-")).join(", ");
      const expected = ranges.flatMap(([from, to]) =>
        pages.slice(from - 1, to),
      );
      expect(expandPages(text)).toEqual(expected);
    }),
  );
});
