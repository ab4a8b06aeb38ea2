import fc from "fast-check";
import { expectUnchanged } from "foldlings/kit";
import { expect, test } from "vitest";
import { SortedList } from "./exercise.ts";

test("keeps numbers in numeric order, with repeats", () => {
  const times = new SortedList(new Set([85, 640, 9]));
  expect([...times]).toEqual([9, 85, 640]);
  times.add(85);
  expect([[...times], times.length]).toEqual([[9, 85, 85, 640], 4]);
});

test("is not an array, and has no other way in", () => {
  const times = new SortedList();
  const doors = ["push", "unshift", "splice", "reverse", "sort", "fill"];
  expect(doors.filter((name) => name in times)).toEqual([]);
  expect([Array.isArray(times), times.length]).toEqual([false, 0]);
});

test("removes one copy", () => {
  const times = new SortedList([9, 9, 40]);
  expect([times.remove(9), [...times]]).toEqual([true, [9, 40]]);
});

test("removes nothing when the number is missing", () => {
  const times = new SortedList([9, 40]);
  expect([times.remove(7), [...times]]).toEqual([false, [9, 40]]);
});

test("counts from the end for a negative index", () => {
  const times = new SortedList([40, 9]);
  expect([0, -1, 2, -3].map((index) => times.at(index))).toEqual([
    9,
    40,
    undefined,
    undefined,
  ]);
});

test("slices as an array does", () => {
  const times = new SortedList([1, 2, 3, 4]);
  const slices = [times.slice(-2), times.slice(1, -1), times.slice(3, 1)];
  expect(slices.map((slice) => [...slice])).toEqual([[3, 4], [2, 3], []]);
});

test("gives a slice that is a SortedList of its own", () => {
  const times = new SortedList([9, 40]);
  const copy = times.slice();
  expect(copy).toBeInstanceOf(SortedList);
  copy.add(1);
  expect([[...copy], [...times]]).toEqual([
    [1, 9, 40],
    [9, 40],
  ]);
});

test("neither changes nor follows the array that it started from", () => {
  const numbers = [40, 9];
  const times = expectUnchanged(numbers, (input) => new SortedList(input));
  numbers.push(1);
  expect([...times]).toEqual([9, 40]);
});

test("agrees with a count of each number, step by step", () => {
  const values = [-1, 2, 10];
  const value = fc.constantFrom(...values);
  const step = fc.oneof(
    fc.record({ add: value }),
    fc.record({ remove: value }),
  );
  fc.assert(
    fc.property(fc.array(step, { maxLength: 8 }), (steps) => {
      const list = new SortedList();
      const counts: Record<number, number> = { "-1": 0, 2: 0, 10: 0 };
      for (const step of steps) {
        if ("add" in step) {
          list.add(step.add);
          counts[step.add] += 1;
        } else {
          expect(list.remove(step.remove)).toBe(counts[step.remove] > 0);
          counts[step.remove] = Math.max(0, counts[step.remove] - 1);
        }
      }
      expect([...list]).toEqual(
        values.flatMap((n) => Array(counts[n]).fill(n)),
      );
    }),
  );
});
