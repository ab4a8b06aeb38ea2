import fc from "fast-check";
import {
  awkward,
  countCalls,
  countPulls,
  expectUnchanged,
} from "foldlings/kit";
import { expect, test } from "vitest";
import { dropWhile } from "./exercise.ts";

const PULLS = "This counts the items pulled from the source.";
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
  expect(
    drop.calls.map(([n]) => n),
    "These are the items that drop was given.",
  ).toEqual([1, 6]);
});

test("gives drop each item and nothing else, and no item past the end", () => {
  const drop = countCalls(isSmall);
  Array.from(dropWhile([1, 2], drop));
  expect(drop.calls).toEqual([[1], [2]]);
});

test("undefined, null and 0 are items like any other", () => {
  const items = ["#", undefined, "#", null, 0];
  expect([...dropWhile(items, (item) => item === "#")]).toEqual([
    undefined,
    "#",
    null,
    0,
  ]);
});

test("works on an iterable whose iterator has only a next method", () => {
  expect([...dropWhile(awkward.iterable([1, 6, 2]), isSmall)]).toEqual([6, 2]);
});

test("pulls no further than the item that is asked for", () => {
  const source = countPulls(count());
  const rest = dropWhile(source, isSmall);
  expect(source.pulls, PULLS).toBe(0);
  const [first, second] = rest;
  expect([first, second]).toEqual([5, 6]);
  expect(source.pulls, PULLS).toBe(7);
});

test("can skip a great many (a recursion would overflow the stack)", () => {
  const items = Array(20_000).fill(1).concat(6);
  expect(dropWhile(items, isSmall).next().value).toBe(6);
});

test("two results can be read in turn", () => {
  const left = dropWhile([1, 6, 2], isSmall);
  const right = dropWhile([3, 4], isSmall);
  expect([left.next().value, ...right, ...left]).toEqual([6, 2]);
});

test("leaves its input unchanged", () => {
  expectUnchanged([1, 6, 2], (items) => [...dropWhile(items, isSmall)]);
});

test("yields everything from the first no, pulling one item at a time", () => {
  const lists = fc.array(awkward.value(), { maxLength: 5 });
  fc.assert(
    fc.property(lists, lists, (unwanted, after) => {
      const items = [...unwanted, ...after];
      const drop = (item: unknown) => unwanted.includes(item);
      const first = items.findIndex((item) => !drop(item));
      const source = countPulls(items);
      expect(
        Array.from(dropWhile(source, drop), (item) => ({
          item,
          pulls: source.pulls,
        })),
      ).toEqual(
        items
          .map((item, index) => ({ item, pulls: index + 1 }))
          .slice(first === -1 ? items.length : first),
      );
    }),
  );
});
