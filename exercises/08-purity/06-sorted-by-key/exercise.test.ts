import fc from "fast-check";
import { awkward, countCalls, expectUnchanged } from "foldlings/kit";
import { expect, test } from "vitest";
import { sortedBy } from "./exercise.ts";

const length = (word: string): number => word.length;
const itself = (n: number): number => n;

test("puts the smallest key first, comparing keys as numbers", () => {
  expect(sortedBy([10, -2, 9, 0.5], itself)).toEqual([-2, 0.5, 9, 10]);
});

test("puts the largest key first when descending", () => {
  expect(sortedBy([9, 10, 1], itself, true)).toEqual([10, 9, 1]);
});

test("tells keys apart, however close or large they are", () => {
  const keys = [1e-12, 2e-12, 0.25, 0.5, 1.7e12, 1.7e12 + 1];
  expect(sortedBy(keys.toReversed(), itself)).toEqual(keys);
  expect(sortedBy(keys, itself, true)).toEqual(keys.toReversed());
});

test("ties keep their order", () => {
  expect(sortedBy(["put", "post", "get"], length)).toEqual([
    "put",
    "get",
    "post",
  ]);
});

test("ties keep their order when descending (does reversing do that?)", () => {
  expect(sortedBy(["put", "post", "get"], length, true)).toEqual([
    "post",
    "put",
    "get",
  ]);
});

test("calls key exactly once for each item", () => {
  const key = countCalls(itself);
  sortedBy([3, 1, 4, 2], key);
  expect(
    key.calls.map(([n]) => n).toSorted(),
    "These are the items that key was given, sorted.",
  ).toEqual([1, 2, 3, 4]);
});

test("calls key once for a lone item, a repeat and a key of 0 too", () => {
  for (const items of [[5], [0, 1], [2, 2]]) {
    const key = countCalls(itself);
    sortedBy(items, key);
    expect(key.calls.length, "Call key once for each place in the array.").toBe(
      items.length,
    );
  }
});

test("passes key only the item (what else does map pass?)", () => {
  expect(sortedBy(["30", "20", "10"], parseInt)).toEqual(["10", "20", "30"]);
});

test("sorts undefined by its key too (sort itself always puts it last)", () => {
  expect(sortedBy([2, undefined, 1], (n) => n ?? 0)).toEqual([undefined, 1, 2]);
});

test("gives back the items themselves, not copies", () => {
  const big = { size: 9 };
  const small = { size: 1 };
  expect(sortedBy([big, small], (item) => item.size)[0]).toBe(small);
});

test("gives an empty array for no items", () => {
  expect(sortedBy([], length)).toEqual([]);
});

test("gives a new array, even when nothing has to move", () => {
  for (const items of [[], [1], [1, 2]]) {
    expect(sortedBy(items, itself)).not.toBe(items);
  }
});

test("leaves its input unchanged", () => {
  expectUnchanged([2, 3, 1], (items) => sortedBy(items, itself));
  expectUnchanged([2, 3, 1], (items) => sortedBy(items, itself, true));
});

test("gives each key's items in turn, in the order they came", () => {
  const arraysLast = (item: unknown): number => {
    if (Array.isArray(item)) return 1;
    return typeof item === "string" ? 0 : -1;
  };
  fc.assert(
    fc.property(
      fc.array(awkward.value()),
      fc.boolean(),
      (items, descending) => {
        const expected = (descending ? [1, 0, -1] : [-1, 0, 1]).flatMap((n) =>
          items.filter((item) => arraysLast(item) === n),
        );
        expect(sortedBy(items, arraysLast, descending)).toEqual(expected);
      },
    ),
  );
});
