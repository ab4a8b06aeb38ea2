import fc from "fast-check";
import { awkward, countCalls, expectUnchanged } from "foldlings/kit";
import { expect, expectTypeOf, test } from "vitest";
import { scan } from "./exercise.ts";

const add = (a: number, b: number): number => a + b;
const addLength = (n: number, word: string): number => n + word.length;

test("gives the start, then the accumulator after each item", () => {
  expect(scan([1, 2, 3, 4, 5], add, 100)).toEqual([
    100, 101, 103, 106, 110, 115,
  ]);
});

test("gives only the start for no items", () => {
  expect(scan([], add, 0)).toEqual([0]);
});

test("passes the accumulator first and the item second", () => {
  const concat = (a: string, b: string): string => a + b;
  expect(scan(["A", "BB", "C"], concat, "")).toEqual(["", "A", "ABB", "ABBC"]);
});

test("carries on from an accumulator of 0", () => {
  expect(scan([-5, 2], add, 5)).toEqual([5, 0, 2]);
});

test("calls step once for each item, with two arguments", () => {
  const step = countCalls(add);
  scan([1, 2], step, 10);
  expect(step.calls, "These are the arguments of each call of step.").toEqual([
    [10, 1],
    [11, 2],
  ]);
});

test("null and undefined are accumulators and items like any other", () => {
  const latest = (_before: unknown, item: unknown): unknown => item;
  const step = countCalls(latest);
  expect(scan([null, undefined, 1], step, 5)).toEqual([5, null, undefined, 1]);
  expect(step.calls, "These are the arguments of each call of step.").toEqual([
    [5, null],
    [null, undefined],
    [undefined, 1],
  ]);
  expect(scan([1], latest, undefined)).toEqual([undefined, 1]);
});

test("the result is an array of the accumulator's type", () => {
  const words: readonly string[] = ["usr", "bin"];
  const lengths = scan(words, addLength, 0);
  expectTypeOf(lengths).toEqualTypeOf<number[]>();
  const append = (text: string, n: number): string => text + n;
  const texts = scan([1], append, "");
  expectTypeOf(texts).toEqualTypeOf<string[]>();
});

test("keeps an accumulator whole when it is an array (what does concat do?)", () => {
  const append = (list: number[], n: number): number[] => [...list, n];
  const none: number[] = [];
  expect(scan([1, 2], append, none)).toEqual([[], [1], [1, 2]]);
});

test("gives the accumulators themselves, not copies", () => {
  const [small, large] = [{ size: 1 }, { size: 2 }];
  const larger = (a: typeof small, b: typeof small) =>
    b.size > a.size ? b : a;
  const history = scan([large], larger, small);
  expect(history[0]).toBe(small);
  expect(history[1]).toBe(large);
});

test("step must suit the items and the start", () => {
  // @ts-expect-error a step for words must not be accepted for numbers
  scan([1, 2], addLength, 0);
  // @ts-expect-error a string must not start a scan of numbers
  scan([1, 2], add, "0");
  // @ts-expect-error a step must return the accumulator's type
  scan([1, 2], (sum: number, n: number) => `${sum + n}`, 0);
});

test("leaves its input unchanged", () => {
  expectUnchanged([3, 1, 2], (items) => scan(items, add, 0));
});

test("each entry is the fold of the items before it", () => {
  const pair = (before: unknown, item: unknown): unknown => [before, item];
  const values = fc.array(awkward.value(), { maxLength: 5 });
  fc.assert(
    fc.property(values, awkward.value(), (items, start) => {
      const folds = Array.from({ length: items.length + 1 }, (_, count) =>
        items.slice(0, count).reduce(pair, start),
      );
      expect(scan(items, pair, start)).toEqual(folds);
    }),
  );
});
