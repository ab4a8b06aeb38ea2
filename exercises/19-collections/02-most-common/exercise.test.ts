import fc from "fast-check";
import { expectUnchanged } from "foldlings/kit";
import { expect, test } from "vitest";
import { mostCommon } from "./exercise.ts";

test("gives the most frequent items with their counts", () => {
  expect(mostCommon(["db", "web", "web", "cache", "web", "db"], 2)).toEqual([
    ["web", 3],
    ["db", 2],
  ]);
});

test("keeps ties in the order first seen", () => {
  expect(mostCommon("abracadabra", 3)).toEqual([
    ["a", 5],
    ["b", 2],
    ["r", 2],
  ]);
  expect(mostCommon([404, 200, 200, 404], 2)).toEqual([
    [404, 2],
    [200, 2],
  ]);
});

test("compares counts as numbers, so 10 beats 9", () => {
  expect(mostCommon("b".repeat(9) + "a".repeat(10), 1)).toEqual([["a", 10]]);
});

test("compares items as a Map does, not as strings", () => {
  expect(mostCommon([1, "1", NaN, NaN], 3)).toEqual([
    [NaN, 2],
    [1, 1],
    ["1", 1],
  ]);
  const job = { id: 1 };
  const [first, second] = mostCommon([{ id: 1 }, job, job], 2);
  expect(first[0]).toBe(job);
  expect([first[1], second[1]]).toEqual([2, 1]);
});

test("counts words that every object inherits", () => {
  expect(mostCommon(["constructor", "__proto__"], 2)).toEqual([
    ["constructor", 1],
    ["__proto__", 1],
  ]);
});

test("gives what there is when n is too large", () => {
  expect(mostCommon("aa", 5)).toEqual([["a", 2]]);
  expect(mostCommon([], 5)).toEqual([]);
});

test("gives none for 0 or less (what does slice do with -1?)", () => {
  expect(mostCommon("abc", 0)).toEqual([]);
  expect(mostCommon("abc", -1)).toEqual([]);
});

test("reads an iterator that has only one pass in it", () => {
  expect(mostCommon(["a", "b", "b"].values(), 1)).toEqual([["b", 2]]);
});

test("leaves its input unchanged", () => {
  expectUnchanged(["b", "a", "a"], (items) => mostCommon(items, 1));
});

test("agrees with counting each item by hand", () => {
  const some = fc.array(fc.constantFrom<unknown>("a", "b", 1, "1", undefined));
  fc.assert(
    fc.property(some, fc.nat(6), (items, n) => {
      const times = (item: unknown) => items.filter((x) => x === item).length;
      const ranked = items.flatMap((_, rank) =>
        [...new Set(items)]
          .filter((item) => times(item) === items.length - rank)
          .map((item) => [item, times(item)]),
      );
      expect(mostCommon(items, n)).toEqual(ranked.slice(0, n));
    }),
  );
});
