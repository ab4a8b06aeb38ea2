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
  expect(expandPages("4,4,4-5,4-5")).toEqual([4, 4, 4, 5, 4, 5]);
});

test("allows spaces around the numbers", () => {
  expect(expandPages(" 1 - 2 , 5 ")).toEqual([1, 2, 5]);
  expect(expandPages("  1   -   3  ,   5  ")).toEqual([1, 2, 3, 5]);
});

test("gives no pages for a range that runs backwards", () => {
  expect(expandPages("5-3,8,2-1")).toEqual([8]);
  expect(expandPages("10-9")).toEqual([]);
});

test("gives no pages for a blank part (what is Number of an empty string?)", () => {
  expect(expandPages("1,, ,2,")).toEqual([1, 2]);
  expect(expandPages("")).toEqual([]);
  expect(expandPages(",   ,3")).toEqual([3]);
  expect(expandPages("   ")).toEqual([]);
});

test("reads page numbers with many digits", () => {
  expect(expandPages("9999-10001,12345")).toEqual([9999, 10000, 10001, 12345]);
});

test("copes with a very long range (a call cannot take 150,000 arguments)", () => {
  expect(expandPages("1-150000").length, "This counts the pages.").toBe(
    150_000,
  );
});

test("gives the pages of each part in turn, however they are typed", () => {
  const pages = Array.from({ length: 15 }, (_, index) => index + 1);
  const page = fc.constantFrom(
    ...pages.flatMap((n) => [`${n}`, ` ${n}`, `${n} `, `  ${n}  `]),
  );
  const range = fc.tuple(page, page).map((ends) => ends.join("-"));
  const part = fc.oneof(page, range, fc.constantFrom("", " ", "  "));
  fc.assert(
    fc.property(fc.array(part, { maxLength: 4 }), (parts) => {
      const expected = parts.flatMap((each) => {
        const [from, to = from] = each.split("-").map(Number);
        return pages.filter((n) => from <= n && n <= to);
      });
      expect(expandPages(parts.join(","))).toEqual(expected);
    }),
  );
});
