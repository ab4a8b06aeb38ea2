import fc from "fast-check";
import { awkward, countCalls } from "foldlings/kit";
import { expect, test } from "vitest";
import { memoizePair } from "./exercise.ts";

const CALLS = "This is the number of times that fn was called.";
const both = (a: unknown, b: unknown): unknown[] => [a, b];

test("works a result out once, then remembers it", () => {
  const add = countCalls((a: number, b: number) => a + b);
  const sum = memoizePair(add);
  expect([sum(1, 2), sum(1, 3), sum(1, 2)]).toEqual([3, 4, 3]);
  expect(add.calls.length, CALLS).toBe(2);
});

test("a comma in an argument does not confuse two pairs", () => {
  const pair = memoizePair(both);
  pair("Newport,Wales", "York");
  expect(pair("Newport", "Wales,York")).toEqual(["Newport", "Wales,York"]);
});

test("the order of the arguments matters", () => {
  const pair = memoizePair(both);
  pair("Leeds", "York");
  expect(pair("York", "Leeds")).toEqual(["York", "Leeds"]);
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
  expect(
    counted.calls.length,
    "This counts the calls of fn. The last two pairs each hold a new object.",
  ).toBe(3);
});

test("as in a Map, NaN is the same key as NaN, and -0 as 0", () => {
  const counted = countCalls(both);
  const pair = memoizePair(counted);
  for (const key of [Number.NaN, Number.NaN, 0, -0]) {
    pair(key, "a");
    pair("a", key);
  }
  expect(counted.calls.length, CALLS).toBe(4);
});

test("any value can be a key, in either place", () => {
  const keys = [
    ...awkward.values(),
    "constructor",
    "__proto__",
    Symbol(),
    Symbol(),
    () => 1,
    () => 1,
  ];
  const pairs = keys.flatMap((key) => [
    [key, "x"],
    ["x", key],
  ]);
  const counted = countCalls(both);
  const pair = memoizePair(counted);
  for (const [a, b] of [...pairs, ...pairs]) pair(a, b);
  expect(
    counted.calls,
    "These are the calls of fn. Each pair needs one.",
  ).toEqual(pairs);
});

test("remembers falsy results, even undefined", () => {
  const first = countCalls((a: unknown, _b: number) => a);
  const remembered = memoizePair(first);
  const falsy = [0, "", false, null, undefined, Number.NaN];
  for (const value of [...falsy, ...falsy]) {
    expect(remembered(value, 1)).toBe(value);
  }
  expect(
    first.calls.map(([a]) => a),
    "These are the results that fn worked out. Each is needed only once.",
  ).toEqual(falsy);
});

test("gives back the result itself, not a copy", () => {
  const route = { via: "Leeds" };
  const find = memoizePair((_from: string, _to: string) => route);
  expect(find("Hull", "York")).toBe(route);
  expect(find("Hull", "York")).toBe(route);
});

test("never forgets a pair, however many there are", () => {
  const counted = countCalls(both);
  const pair = memoizePair(counted);
  for (let round = 0; round < 2; round++) {
    for (let n = 0; n < 1200; n++) pair(n % 30, Math.floor(n / 30));
  }
  expect(counted.calls.length, CALLS).toBe(1200);
});

test("remembers the calls that fn itself makes, as a recursive one would", () => {
  const counted = countCalls((base: number, n: number): number =>
    n === 0 ? 1 : base * power(base, n - 1),
  );
  const power: (base: number, n: number) => number = memoizePair(counted);
  expect([power(2, 3), power(2, 2), power(2, 0)]).toEqual([8, 4, 1]);
  expect(counted.calls.length, CALLS).toBe(4);
});

test("a call that throws leaves no result behind", () => {
  const fare = memoizePair((_from: string, _to: string) => {
    throw new Error("no such route");
  });
  expect(() => fare("Hull", "York")).toThrow("no such route");
  expect(() => fare("Hull", "York")).toThrow("no such route");
});

test("each memoised function has its own cache", () => {
  const [low, high] = [memoizePair(Math.min), memoizePair(Math.max)];
  expect([low(1, 2), high(1, 2)]).toEqual([1, 2]);
  const counted = countCalls(both);
  memoizePair(counted)(1, 2);
  memoizePair(counted)(1, 2);
  expect(counted.calls.length, CALLS).toBe(2);
});

test("always gives the right result, with one call for each pair", () => {
  const keys = [1, "1", "", null, undefined, Number.NaN];
  const anyPair = fc.constantFrom(
    ...keys.flatMap((a) => keys.map((b) => [a, b])),
  );
  fc.assert(
    fc.property(fc.array(anyPair), (pairs) => {
      const counted = countCalls(both);
      const pair = memoizePair(counted);
      expect(pairs.map(([a, b]) => pair(a, b))).toEqual(pairs);
      expect(counted.calls.length, CALLS).toBe(new Set(pairs).size);
    }),
  );
});
