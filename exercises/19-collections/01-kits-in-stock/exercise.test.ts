import fc from "fast-check";
import { expectUnchanged } from "foldlings/kit";
import { expect, test } from "vitest";
import { kitsInStock } from "./exercise.ts";

const parts = (counts: Record<string, number>) =>
  new Map(Object.entries(counts));
const shelf = () => parts({ bracket: 2, screw: 8 });

test("stops at the part that runs out first", () => {
  expect(kitsInStock(shelf(), parts({ bracket: 10, screw: 16 }))).toBe(2);
  expect(kitsInStock(shelf(), parts({ bracket: 2, screw: 80 }))).toBe(1);
});

test("counts only whole kits", () => {
  expect(kitsInStock(shelf(), parts({ bracket: 10, screw: 23 }))).toBe(2);
});

test("counts a missing part as 0 (what is undefined / 8?)", () => {
  expect(kitsInStock(shelf(), parts({ bracket: 10 }))).toBe(0);
  expect(kitsInStock(parts({ hinge: 1 }), parts({}))).toBe(0);
});

test("ignores stock that the kit does not need", () => {
  expect(kitsInStock(shelf(), parts({ bracket: 2, screw: 8, hinge: 0 }))).toBe(
    1,
  );
});

test("never runs out of a kit with no parts", () => {
  expect(kitsInStock(parts({}), parts({ screw: 1 }))).toBe(Infinity);
});

test("leaves both counters unchanged", () => {
  const input = { kit: shelf(), stock: parts({ bracket: 10, screw: 20 }) };
  expectUnchanged(input, ({ kit, stock }) => kitsInStock(kit, stock));
});

test("agrees with packing kits one at a time", () => {
  const counter = (min: number, max: number) =>
    fc
      .record({ nut: fc.integer({ min, max }), bolt: fc.integer({ min, max }) })
      .map(parts);
  fc.assert(
    fc.property(counter(1, 4), counter(0, 20), (kit, stock) => {
      const fits = (kits: number) =>
        [...kit].every(([part, n]) => kits * n <= (stock.get(part) ?? 0));
      let packed = 0;
      while (fits(packed + 1)) packed++;
      expect(kitsInStock(kit, stock)).toBe(packed);
    }),
  );
});
