import fc from "fast-check";
import { awkward, countCalls, expectUnchanged } from "foldlings/kit";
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

test("0, null and undefined are items like any other", () => {
  const items = [0, undefined, "", null, Number.NaN, false];
  expect(partition(items, () => true)).toEqual([items, []]);
  expect(partition(items, () => false)).toEqual([[], items]);
});

test("the piles hold the items themselves, not copies", () => {
  const [cheap, dear] = [{ pence: 1 }, { pence: 900 }];
  const [passed, failed] = partition([cheap, dear], (item) => item.pence < 5);
  expect(passed[0]).toBe(cheap);
  expect(failed[0]).toBe(dear);
});

test("asks keep exactly once about each item", () => {
  const keep = countCalls(isOk);
  partition([200, 404], keep);
  expect(
    keep.calls.map(([status]) => status).toSorted(),
    "These are the items that keep was asked about, sorted.",
  ).toEqual([200, 404]);
});

test("a repeated item is asked about again, and may go the other way", () => {
  const answers = [true, false];
  expect(partition([7, 7], () => answers.shift() === true)).toEqual([[7], [7]]);
});

test("passes keep only the item (what else does map pass?)", () => {
  const keep = countCalls(isOk);
  partition([200], keep);
  expect(keep.calls, "These are the arguments of each call of keep.").toEqual([
    [200],
  ]);
});

test("both piles have the type of the items", () => {
  expectTypeOf(partition([200], isOk)).toEqualTypeOf<[number[], number[]]>();
});

test("leaves its input unchanged", () => {
  expectUnchanged([500, 200, 404], (items) => partition(items, isOk));
});

test("agrees with a filter and its opposite", () => {
  const values = fc.array(awkward.value());
  fc.assert(
    fc.property(values, values, (items, wanted) => {
      const keep = (item: unknown) => wanted.includes(item);
      expect(partition(items, keep)).toEqual([
        items.filter(keep),
        items.filter((item) => !keep(item)),
      ]);
    }),
  );
});
