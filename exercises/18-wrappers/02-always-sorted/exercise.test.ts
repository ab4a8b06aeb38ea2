import fc from "fast-check";
import { awkward, countPulls, expectUnchanged } from "foldlings/kit";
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
  const doors = [
    "push",
    "unshift",
    "splice",
    "reverse",
    "sort",
    "fill",
    "pop",
    "shift",
    "copyWithin",
  ];
  expect(doors.filter((name) => name in times)).toEqual([]);
  expect([Array.isArray(times), times.length]).toEqual([false, 0]);
});

test("orders zero, fractions and large numbers too", () => {
  const times = new SortedList([2 ** 31, 0.2, 0, 0.1]);
  times.add(-0.5);
  expect([...times]).toEqual([-0.5, 0, 0.1, 0.2, 2 ** 31]);
});

test("starts from an iterable that can be read only once", () => {
  expect([...new SortedList(awkward.iterable([40, 9]))]).toEqual([9, 40]);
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

test("takes a fraction or NaN as an index, as an array's at does", () => {
  const times = new SortedList([9, 40, 85]);
  expect([1.5, -1.5, Number.NaN].map((index) => times.at(index))).toEqual([
    40, 85, 9,
  ]);
});

test("finds and removes 0 like any other number", () => {
  const times = new SortedList([0, 9]);
  expect([times.at(0), times.remove(0), [...times]]).toEqual([0, true, [9]]);
});

test("is in order straight after add, before any loop", () => {
  const times = new SortedList([40]);
  times.add(9);
  expect(times.at(0)).toBe(9);
  times.add(1);
  expect([...times.slice(0, 1)]).toEqual([1]);
});

test("can be looped over within a loop", () => {
  const times = new SortedList([1, 2]);
  const pairs = Array.from(countPulls(times), (n) => `${n}:${[...times]}`);
  expect(pairs).toEqual(["1:1,2", "2:1,2"]);
});

test("slices as an array does", () => {
  const times = new SortedList([1, 2, 3, 4]);
  const slices = [times.slice(-2), times.slice(1, -1), times.slice(3, 1)];
  expect(slices.map((slice) => [...slice])).toEqual([[3, 4], [2, 3], []]);
});

test("gives an empty slice for an end of 0, which is not a missing end", () => {
  expect([...new SortedList([9, 40]).slice(0, 0)]).toEqual([]);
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

test("gives a slice of its own even of everything, or of nothing", () => {
  const [full, empty] = [new SortedList([9]), new SortedList()];
  full.slice(0).add(1);
  full.slice(0, 1).add(2);
  empty.slice().add(3);
  expect([[...full], [...empty]]).toEqual([[9], []]);
});

test("neither changes nor follows the array that it started from", () => {
  const numbers = [40, 9];
  const times = expectUnchanged(numbers, (input) => new SortedList(input));
  numbers.push(1);
  expect([...times]).toEqual([9, 40]);
});

test("shares nothing with a source that is sorted already", () => {
  for (const source of [[9, 40], []]) {
    expectUnchanged(source, (input) => new SortedList(input).add(1));
  }
  const original = new SortedList([9]);
  const copy = new SortedList(original);
  original.add(1);
  expect([...copy]).toEqual([9]);
});

test("agrees with a sorted array, step by step", () => {
  const value = fc.oneof(fc.constantFrom(0, 2, 10), awkward.number());
  const numbers = fc.array(value, { maxLength: 4 });
  const step = fc.oneof(
    fc.record({ add: value }),
    fc.record({ remove: value }),
  );
  const calls = fc.array(step, { maxLength: 6 });
  const index = fc.integer({ min: -6, max: 6 });
  fc.assert(
    fc.property(numbers, calls, index, index, (initial, steps, start, end) => {
      const list = new SortedList([...initial]);
      const model = [...initial];
      const removed: boolean[] = [];
      const present: boolean[] = [];
      for (const step of steps) {
        if ("add" in step) {
          list.add(step.add);
          model.push(step.add);
        } else {
          removed.push(list.remove(step.remove));
          const place = model.indexOf(step.remove);
          present.push(place >= 0);
          if (place >= 0) model.splice(place, 1);
        }
      }
      model.sort((a, b) => a - b);
      const look = (each: SortedList | number[]) => ({
        atStart: each.at(start),
        slice: [...each.slice(start, end)],
        length: each.length,
        all: [...each],
      });
      expect({ removed, ...look(list) }).toEqual({
        removed: present,
        ...look(model),
      });
    }),
  );
});
