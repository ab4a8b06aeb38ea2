import fc from "fast-check";
import { countCalls, countPulls, expectUnchanged } from "foldlings/kit";
import { expect, test } from "vitest";
import { dropWhile } from "./exercise.ts";

const isSmall = (n: number): boolean => n < 5;

function* count(): Generator<number> {
  for (let n = 0; ; n++) yield n;
}

test("drops only from the front", () => {
  expect([...dropWhile([1, 4, 6, 4, 1], isSmall)]).toEqual([6, 4, 1]);
});

test("may drop nothing, or everything", () => {
  expect([...dropWhile([9, 1], isSmall)]).toEqual([9, 1]);
  expect([...dropWhile([1, 2], isSmall)]).toEqual([]);
  expect([...dropWhile([], isSmall)]).toEqual([]);
});

test("stops asking after the first no", () => {
  const drop = countCalls(isSmall);
  Array.from(dropWhile([1, 6, 2, 7], drop));
  expect(drop.calls.map(([n]) => n)).toEqual([1, 6]);
});

test("pulls no further than the item that is asked for", () => {
  const source = countPulls(count());
  const rest = dropWhile(source, isSmall);
  expect(source.pulls).toBe(0);
  const [first, second] = rest;
  expect([first, second]).toEqual([5, 6]);
  expect(source.pulls).toBe(7);
});

test("leaves its input unchanged", () => {
  expectUnchanged([1, 6, 2], (items) => [...dropWhile(items, isSmall)]);
});

test("removes any run of small numbers from before a large one", () => {
  fc.assert(
    fc.property(fc.array(fc.nat(4)), fc.array(fc.nat(9)), (front, rest) => {
      const source = countPulls([...front, 5, ...rest]);
      expect([...dropWhile(source, isSmall)]).toEqual([5, ...rest]);
    }),
  );
});
