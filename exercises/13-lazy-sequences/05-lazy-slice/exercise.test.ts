import fc from "fast-check";
import { countPulls, expectUnchanged } from "foldlings/kit";
import { expect, test } from "vitest";
import { islice } from "./exercise.ts";

const digits = [0, 1, 2, 3, 4, 5, 6, 7, 8, 9];

function* count(): Generator<number> {
  for (let n = 0; ; n++) yield n;
}

test("yields from start to before stop, in steps", () => {
  expect([...islice(digits, 2, 8, 2)]).toEqual([2, 4, 6]);
});

test("counts the step from start, and not from 0", () => {
  expect([...islice(digits, 1, 9, 3)]).toEqual([1, 4, 7]);
});

test("goes to the end in steps of 1 unless told otherwise", () => {
  expect([...islice("teapot", 3)]).toEqual(["p", "o", "t"]);
});

test("ends early if the source does", () => {
  expect([...islice(digits, 8, 50)]).toEqual([8, 9]);
  expect([...islice(digits, 20, 50)]).toEqual([]);
});

test("is empty when start is not before stop", () => {
  expect([...islice(digits, 5, 2)]).toEqual([]);
  const source = countPulls(count());
  expect([...islice(source, 0, 0)]).toEqual([]);
  expect(source.pulls).toBe(0);
});

test("never pulls the item at stop, and closes the source", () => {
  const source = countPulls(count());
  expect([...islice(source, 2, 5)]).toEqual([2, 3, 4]);
  expect({ pulls: source.pulls, closed: source.closed }).toEqual({
    pulls: 5,
    closed: true,
  });
});

test("pulls only as far as the item asked for, and passes on a close", () => {
  const source = countPulls(count());
  const slice = islice(source, 2, Infinity, 3);
  expect(source.pulls).toBe(0);
  const [first, second] = slice;
  expect([first, second]).toEqual([2, 5]);
  expect({ pulls: source.pulls, closed: source.closed }).toEqual({
    pulls: 6,
    closed: true,
  });
});

test("throws a RangeError at the call (when does a generator start?)", () => {
  expect(() => islice(digits, -1)).toThrow(RangeError);
  expect(() => islice(digits, 0, -1)).toThrow(RangeError);
  expect(() => islice(digits, 0, 5, 0)).toThrow(RangeError);
});

test("leaves its input unchanged", () => {
  expectUnchanged([3, 2, 1], (items) => [...islice(items, 1, 2)]);
});

test("agrees with an array's slice, and pulls at most stop items", () => {
  const steps = fc.integer({ min: 1, max: 4 });
  fc.assert(
    fc.property(fc.nat(12), fc.nat(12), steps, (start, stop, step) => {
      const source = countPulls(digits);
      expect([...islice(source, start, stop, step)]).toEqual(
        digits.slice(start, stop).filter((_, index) => index % step === 0),
      );
      expect(source.pulls).toBeLessThanOrEqual(stop);
    }),
  );
});
