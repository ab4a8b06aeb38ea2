import fc from "fast-check";
import { countCalls, expectUnchanged } from "foldlings/kit";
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
  expect(key.calls.map(([n]) => n).toSorted()).toEqual([1, 2, 3, 4]);
});

test("gives an empty array for no items", () => {
  expect(sortedBy([], length)).toEqual([]);
});

test("leaves its input unchanged", () => {
  expectUnchanged([2, 3, 1], (items) => sortedBy(items, itself));
});

test("gives each key's items in turn, in the order they came", () => {
  const word = fc.constantFrom("a", "b", "cc", "dd", "eee");
  fc.assert(
    fc.property(fc.array(word), fc.boolean(), (words, descending) => {
      const expected = (descending ? [3, 2, 1] : [1, 2, 3]).flatMap((n) =>
        words.filter((each) => each.length === n),
      );
      expect(sortedBy(words, length, descending)).toEqual(expected);
    }),
  );
});
