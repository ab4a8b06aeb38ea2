import fc from "fast-check";
import { countCalls, expectUnchanged } from "foldlings/kit";
import { expect, expectTypeOf, test } from "vitest";
import { partition } from "./exercise.ts";

const isOk = (status: number): boolean => status < 400;

test("gives the items that pass, then the rest, each in order", () => {
  expect(partition([204, 500, 200, 404], isOk)).toEqual([
    [204, 200],
    [500, 404],
  ]);
});

test("gives two empty piles for no items", () => {
  expect(partition([], isOk)).toEqual([[], []]);
});

test("keeps an item whole when it is an array (what does concat do?)", () => {
  const rows = [[1, 2], [3]];
  expect(partition(rows, (row) => row.length > 1)).toEqual([[[1, 2]], [[3]]]);
});

test("asks keep exactly once about each item", () => {
  const keep = countCalls(isOk);
  partition([200, 404], keep);
  expect(keep.calls.map(([status]) => status).toSorted()).toEqual([200, 404]);
});

test("both piles have the type of the items", () => {
  expectTypeOf(partition([200], isOk)).toEqualTypeOf<[number[], number[]]>();
});

test("leaves its input unchanged", () => {
  expectUnchanged([500, 200, 404], (items) => partition(items, isOk));
});

test("agrees with a filter and its opposite", () => {
  fc.assert(
    fc.property(fc.array(fc.constantFrom(200, 301, 404, 500)), (items) => {
      expect(partition(items, isOk)).toEqual([
        items.filter(isOk),
        items.filter((status) => !isOk(status)),
      ]);
    }),
  );
});
