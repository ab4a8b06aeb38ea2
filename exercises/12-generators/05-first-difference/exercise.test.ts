import fc from "fast-check";
import { awkward, countPulls, expectUnchanged } from "foldlings/kit";
import { expect, test } from "vitest";
import { firstDifference } from "./exercise.ts";

const CLOSED = "This says whether each side was closed.";
const PULLS = "This counts the items pulled from each side.";

function* endless(start: string): Generator<string> {
  yield* start;
  while (true) yield ".";
}

/** An iterable that is not its own iterator, and counts what is done to it. */
function file(items: readonly unknown[]) {
  const seen = { pulls: 0, closed: false };
  function* read(): Generator<unknown> {
    try {
      for (const item of items) {
        seen.pulls += 1;
        yield item;
      }
    } finally {
      seen.closed = true;
    }
  }
  return { seen, [Symbol.iterator]: read };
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

test("compares with ===, so NaN and look-alikes differ", () => {
  expect(firstDifference([null], [undefined])).toBe(0);
  expect(firstDifference([{ id: 1 }], [{ id: 1 }])).toBe(0);
  expect(firstDifference([0], [-0])).toBeUndefined();
  const readings = [1, Number.NaN];
  expect(firstDifference(readings, readings)).toBe(1);
});

test("counts the items of a string, of which an emoji is one", () => {
  expect(firstDifference("😀a", "😀b")).toBe(1);
});

test("can close a generator, whose return method needs its this", () => {
  const [left, right] = [file([1, 2, 3]), file([1, 5, 3])];
  expect(firstDifference(left, right)).toBe(1);
});

test("what a generator returns at its end is not an item", () => {
  function* backup(): Generator<unknown> {
    yield 1;
    return "finished";
  }
  expect(firstDifference(backup(), [1])).toBeUndefined();
  expect(firstDifference([1, "finished"], backup())).toBe(1);
});

test("an iterator may leave out done until it has finished", () => {
  const steps: IteratorResult<number>[] = [{ value: 1 }, { value: 2 }];
  const next = (): IteratorResult<number> =>
    steps.shift() ?? { done: true, value: undefined };
  const terse = { [Symbol.iterator]: () => ({ next }) };
  expect(firstDifference(terse, [1, 2])).toBeUndefined();
});

test("copes with long inputs (a recursion would overflow the stack)", () => {
  const same = Array(20_000).fill(0);
  expect(firstDifference(same.concat(1), same.concat(2))).toBe(20_000);
});

test("pulls nothing beyond the first difference", () => {
  const left = countPulls(endless("mug"));
  const right = countPulls(endless("map"));
  expect(firstDifference(left, right)).toBe(1);
  expect([left.pulls, right.pulls], PULLS).toEqual([2, 2]);
});

test("closes both sides when it stops at a difference", () => {
  const [left, right] = [countPulls("mug"), countPulls("map")];
  firstDifference(left, right);
  expect({ left: left.closed, right: right.closed }, CLOSED).toEqual({
    left: true,
    right: true,
  });
});

test("closes the longer side when the other ends", () => {
  const [left, right] = [countPulls("teapot"), countPulls("teacup")];
  firstDifference(left, "tea");
  firstDifference("tea", right);
  expect({ left: left.closed, right: right.closed }, CLOSED).toEqual({
    left: true,
    right: true,
  });
});

test("closes the iterators that it read from, even at position 0", () => {
  const [left, right] = [file([1, 2]), file([3, 4])];
  expect(firstDifference(left, right)).toBe(0);
  expect({ left: left.seen.closed, right: right.seen.closed }, CLOSED).toEqual({
    left: true,
    right: true,
  });
});

test("pulls only one more item from the longer side when the other ends", () => {
  const [left, right] = [countPulls("teapot"), countPulls("teacup")];
  firstDifference(left, "tea");
  firstDifference("tea", right);
  expect({ left: left.pulls, right: right.pulls }, PULLS).toEqual({
    left: 4,
    right: 4,
  });
});

test("leaves its inputs unchanged", () => {
  expectUnchanged({ a: [1, 2], b: [1, 3] }, ({ a, b }) =>
    firstDifference(a, b),
  );
});

test("finds the first difference between any items, and stops there", () => {
  const lists = fc.array(awkward.value(), { maxLength: 3 });
  fc.assert(
    fc.property(lists, lists, lists, (shared, leftRest, rightRest) => {
      const [a, b] = [
        [...shared, ...leftRest],
        [...shared, ...rightRest],
      ];
      const position = [...(a.length > b.length ? a : b).keys()].find(
        (at) => at >= a.length || at >= b.length || a[at] !== b[at],
      );
      const needed = (position ?? Infinity) + 1;
      const [left, right] = [file(a), file(b)];
      const found = firstDifference(left, right);
      expect({ position: found, left: left.seen, right: right.seen }).toEqual({
        position,
        left: { pulls: Math.min(needed, a.length), closed: true },
        right: { pulls: Math.min(needed, b.length), closed: true },
      });
    }),
  );
});
