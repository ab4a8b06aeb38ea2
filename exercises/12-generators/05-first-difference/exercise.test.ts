import fc from "fast-check";
import { countPulls, expectUnchanged } from "foldlings/kit";
import { expect, test } from "vitest";
import { firstDifference } from "./exercise.ts";

function* endless(start: string): Generator<string> {
  yield* start;
  while (true) yield ".";
}

test("finds the first position that differs", () => {
  expect(firstDifference("teapot", "teacup")).toBe(3);
  expect(firstDifference<unknown>([1], ["1"])).toBe(0);
});

test("gives undefined when the two are the same", () => {
  expect(firstDifference([1, 2], new Set([1, 2]))).toBeUndefined();
  expect(firstDifference([], [])).toBeUndefined();
});

test("a side that ends early differs where it ended", () => {
  expect(firstDifference("tea", "teapot")).toBe(3);
  expect(firstDifference("teapot", "tea")).toBe(3);
});

test("undefined is an item, and not a sign of the end", () => {
  expect(firstDifference([undefined, 1], [undefined, 2])).toBe(1);
  expect(firstDifference([1, undefined], [1])).toBe(1);
  expect(firstDifference([1], [1, undefined])).toBe(1);
});

test("pulls nothing beyond the first difference", () => {
  const left = countPulls(endless("mug"));
  const right = countPulls(endless("map"));
  expect(firstDifference(left, right)).toBe(1);
  expect([left.pulls, right.pulls]).toEqual([2, 2]);
});

test("closes both sides when it stops at a difference", () => {
  const [left, right] = [countPulls("mug"), countPulls("map")];
  firstDifference(left, right);
  expect({ left: left.closed, right: right.closed }).toEqual({
    left: true,
    right: true,
  });
});

test("closes the longer side when the other ends", () => {
  const [left, right] = [countPulls("teapot"), countPulls("teacup")];
  firstDifference(left, "tea");
  firstDifference("tea", right);
  expect({ left: left.closed, right: right.closed }).toEqual({
    left: true,
    right: true,
  });
});

test("leaves its inputs unchanged", () => {
  expectUnchanged({ a: [1, 2], b: [1, 3] }, ({ a, b }) =>
    firstDifference(a, b),
  );
});

test("the answer is the length of the part that the two share", () => {
  fc.assert(
    fc.property(fc.array(fc.nat(3)), (shared) => {
      const found = firstDifference([...shared, 8, 0], [...shared, 9, 1]);
      expect(found).toBe(shared.length);
    }),
  );
});
