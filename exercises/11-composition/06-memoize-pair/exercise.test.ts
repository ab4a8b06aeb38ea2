import fc from "fast-check";
import { countCalls } from "foldlings/kit";
import { expect, test } from "vitest";
import { memoizePair } from "./exercise.ts";

const both = (a: unknown, b: unknown): unknown[] => [a, b];

test("works a result out once, then remembers it", () => {
  const add = countCalls((a: number, b: number) => a + b);
  const sum = memoizePair(add);
  expect([sum(1, 2), sum(1, 3), sum(1, 2)]).toEqual([3, 4, 3]);
  expect(add.calls.length).toBe(2);
});

test("a comma in an argument does not confuse two pairs", () => {
  const pair = memoizePair(both);
  pair("Newport,Wales", "York");
  expect(pair("Newport", "Wales,York")).toEqual(["Newport", "Wales,York"]);
});

test("a number is not the same key as its string", () => {
  const pair = memoizePair(both);
  pair(1, 2);
  expect(pair("1", 2)).toEqual(["1", 2]);
  expect(pair(1, "2")).toEqual([1, "2"]);
});

test("two objects are different keys, however alike they look", () => {
  const counted = countCalls(both);
  const pair = memoizePair(counted);
  const parcel = { kg: 2 };
  pair(parcel, parcel);
  pair(parcel, parcel);
  pair({ kg: 2 }, parcel);
  pair(parcel, { kg: 2 });
  expect(counted.calls.length).toBe(3);
});

test("remembers falsy results, even undefined", () => {
  const first = countCalls((a: unknown, _b: number) => a);
  const remembered = memoizePair(first);
  const falsy = [0, "", false, null, undefined, Number.NaN];
  for (const value of [...falsy, ...falsy]) {
    expect(remembered(value, 1)).toBe(value);
  }
  expect(first.calls.map(([a]) => a)).toEqual(falsy);
});

test("each memoised function has its own cache", () => {
  const [low, high] = [memoizePair(Math.min), memoizePair(Math.max)];
  expect([low(1, 2), high(1, 2)]).toEqual([1, 2]);
});

test("always gives the right result, with one call for each pair", () => {
  fc.assert(
    fc.property(fc.array(fc.tuple(fc.nat(2), fc.nat(2))), (pairs) => {
      const counted = countCalls(both);
      const pair = memoizePair(counted);
      expect(pairs.map(([a, b]) => pair(a, b))).toEqual(pairs);
      expect(counted.calls.length).toBe(new Set(pairs.map(String)).size);
    }),
  );
});
