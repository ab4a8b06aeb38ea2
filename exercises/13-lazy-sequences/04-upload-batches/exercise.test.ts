import fc from "fast-check";
import { countPulls, expectUnchanged } from "foldlings/kit";
import { expect, test } from "vitest";
import { batches } from "./exercise.ts";

function* count(): Generator<number> {
  for (let n = 0; ; n++) yield n;
}

test("yields each batch as an array of its own", () => {
  expect([...batches("abcde", 2)]).toEqual([["a", "b"], ["c", "d"], ["e"]]);
});

test("yields a full batch without pulling the next item", () => {
  const source = countPulls(count());
  const groups = batches(source, 3);
  expect(source.pulls).toBe(0);
  expect(groups.next().value).toEqual([0, 1, 2]);
  expect(source.pulls).toBe(3);
  expect(groups.next().value).toEqual([3, 4, 5]);
  expect(source.pulls).toBe(6);
});

test("never yields an empty batch", () => {
  expect([...batches([], 2)]).toEqual([]);
  expect([...batches("ab", 2)]).toEqual([["a", "b"]]);
});

test("leaves its input unchanged", () => {
  expectUnchanged([3, 2, 1], (items) => [...batches(items, 2)]);
});

test("the batches hold every item, and all but the last are full", () => {
  const sizes = fc.integer({ min: 1, max: 4 });
  fc.assert(
    fc.property(fc.array(fc.nat(9)), sizes, (items, size) => {
      const groups = [...batches(countPulls(items), size)];
      expect(groups.flat()).toEqual(items);
      expect(groups.length).toBe(Math.ceil(items.length / size));
      for (const group of groups.slice(0, -1)) expect(group.length).toBe(size);
    }),
  );
});
