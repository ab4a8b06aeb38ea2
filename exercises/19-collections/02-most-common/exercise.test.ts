import fc from "fast-check";
import { awkward, expectUnchanged } from "foldlings/kit";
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

test("counts any value, even a falsy one or an array", () => {
  const values = awkward.values();
  expect(mostCommon([...values, ...values], 99)).toEqual(
    values.map((value) => [value, 2]),
  );
});

test("counts 0 and -0 as one item, as a Map does", () => {
  expect(mostCommon([0, -0], 2).map(([, count]) => count)).toEqual([2]);
});

test("gives what there is when n is too large", () => {
  expect(mostCommon("aa", 5)).toEqual([["a", 2]]);
  expect(mostCommon([], 5)).toEqual([]);
});

test("gives none for 0 or less (what does slice do with -1?)", () => {
  expect(mostCommon("abc", 0)).toEqual([]);
  expect(mostCommon("abc", -1)).toEqual([]);
});

test("reads any iterable, even one that has only one pass in it", () => {
  expect(mostCommon(awkward.iterable(["a", "b", "b"]), 1)).toEqual([["b", 2]]);
  expect(mostCommon([undefined, "b", "b"].values(), 1)).toEqual([["b", 2]]);
  expect(mostCommon(new Set(["b", "a"]), 1)).toEqual([["b", 1]]);
  expect(mostCommon("a😀😀", 1)).toEqual([["😀", 2]]);
});

test("counts a long input (how many arguments can a call take?)", () => {
  expect(mostCommon(Array(150_000).fill(7), 1)).toEqual([[7, 150_000]]);
});

test("counts afresh at each call", () => {
  const items = ["a"];
  mostCommon(items, 1);
  items.push("b", "b");
  expect(mostCommon(items, 1)).toEqual([["b", 2]]);
  mostCommon(items, 0).push(["stray", 1]);
  expect(mostCommon(items, 0)).toEqual([]);
});

test("leaves its input unchanged", () => {
  expectUnchanged(["b", "a", "a"], (items) => mostCommon(items, 1));
});

test("agrees with counting each item by hand", () => {
  const frequent = Array(5).fill([0, 1, 2, "A", "a "]).flat();
  const item = fc.constantFrom<unknown>(...frequent, ...awkward.values());
  const some = fc.array(item, { maxLength: 16, size: "max" });
  fc.assert(
    fc.property(some, fc.nat(12), (items, n) => {
      const times = (item: unknown) =>
        items.filter((x) => Object.is(x, item)).length;
      const pairs = [...new Set(items)].map((item) => [item, times(item)]);
      const ranked = items.flatMap((_, rank) =>
        pairs.filter(([, count]) => count === items.length - rank),
      );
      expect(mostCommon(items, n)).toEqual(ranked.slice(0, n));
    }),
  );
});
