import fc from "fast-check";
import { awkward, countCalls, expectUnchanged } from "foldlings/kit";
import { expect, expectTypeOf, test } from "vitest";
import { mapArray } from "./exercise.ts";

test("collects what the function returns for each item", () => {
  expect(mapArray(["kgp", "roman"], (word) => word.length)).toEqual([3, 5]);
});

test("calls the function once for each item, in order, with the item and its index", () => {
  const change = countCalls((letter: string, _index: number) => letter);
  mapArray(["a", "b"], change);
  expect(
    change.calls,
    "These are the arguments of each call to change.",
  ).toEqual([
    ["a", 0],
    ["b", 1],
  ]);
});

test("gives a repeated item its own index", () => {
  expect(mapArray(["a", "a"], (_, index) => index)).toEqual([0, 1]);
});

test("keeps every result, even one that is falsy", () => {
  const items = [0, undefined, "", null, 1];
  expect(mapArray(items, (item) => item)).toEqual([0, undefined, "", null, 1]);
});

test("calls the function once for a falsy item too, whatever it returns", () => {
  const change = countCalls((_item: unknown, _index: number) => undefined);
  const results = mapArray([undefined, null, Number.NaN], change);
  expect(
    change.calls,
    "These are the arguments of each call to change.",
  ).toEqual([
    [undefined, 0],
    [null, 1],
    [Number.NaN, 2],
  ]);
  expect(results).toStrictEqual([undefined, undefined, undefined]);
});

test("passes on the items and results themselves, not copies", () => {
  const host = { port: 80 };
  expect(mapArray([host], (item) => item)[0]).toBe(host);
});

test("does not flatten a result that is an array", () => {
  expect(mapArray([1, 2], (n) => [n, n])).toEqual([
    [1, 1],
    [2, 2],
  ]);
});

test("gives a new array, even when there are no items", () => {
  const none: number[] = [];
  expect(mapArray(none, (n) => n)).toEqual([]);
  const note = "The result must not be the input itself.";
  expect(
    mapArray(none, (n) => n),
    note,
  ).not.toBe(none);
  expect(
    mapArray(none, (n) => n),
    "Two calls must not share one array.",
  ).not.toBe(mapArray(none, (n) => n));
  const one = [1];
  expect(
    mapArray(one, (n) => n),
    note,
  ).not.toBe(one);
});

test("can be used inside its own function, for rows within rows", () => {
  const rows = [[1, 2], [3]];
  expect(mapArray(rows, (row) => mapArray(row, (n) => n * 2))).toEqual([
    [2, 4],
    [6],
  ]);
});

test("does not hide an error that the function throws", () => {
  const fail = () => {
    throw new Error("out of ink");
  };
  expect(() => mapArray([1], fail)).toThrow("out of ink");
});

test("takes the item's type from the array, and the result's from the function", () => {
  const words: readonly string[] = ["kgp"];
  const lengths = mapArray(words, (word, index) => {
    expectTypeOf(word).toEqualTypeOf<string>();
    expectTypeOf(index).toEqualTypeOf<number>();
    return word.length;
  });
  expectTypeOf(lengths).toEqualTypeOf<number[]>();
});

test("refuses a function that wants another type of item", () => {
  // @ts-expect-error The items are strings, and the function wants a number.
  mapArray(["kgp"], (n: number) => n);
});

test("leaves its input unchanged", () => {
  expectUnchanged([3, 1, 2], (items) => mapArray(items, (n) => n + 1));
});

test("agrees with the built-in map", () => {
  const label = (item: unknown, index: number) => ({ item, index });
  fc.assert(
    fc.property(fc.array(awkward.value(), { maxLength: 12 }), (items) => {
      const expected = items.map(label);
      expect(mapArray(items, label)).toEqual(expected);
    }),
  );
});
