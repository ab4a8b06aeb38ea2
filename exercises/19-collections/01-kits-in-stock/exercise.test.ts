import fc from "fast-check";
import { awkward, expectUnchanged } from "foldlings/kit";
import { expect, test } from "vitest";
import { kitsInStock } from "./exercise.ts";

const parts = (counts: Record<string, number>) =>
  new Map(Object.entries(counts));
const shelf = () => parts({ bracket: 2, screw: 8 });

test("stops at the part that runs out first", () => {
  expect(kitsInStock(shelf(), parts({ bracket: 10, screw: 16 }))).toBe(2);
  expect(kitsInStock(shelf(), parts({ bracket: 2, screw: 80 }))).toBe(1);
  const hinged = parts({ bracket: 2, screw: 8, hinge: 1 });
  expect(kitsInStock(hinged, parts({ bracket: 10, screw: 72, hinge: 3 }))).toBe(
    3,
  );
});

test("counts only whole kits", () => {
  expect(kitsInStock(shelf(), parts({ bracket: 10, screw: 23 }))).toBe(2);
});

test("packs a kit that uses up the stock exactly", () => {
  expect(kitsInStock(parts({ tack: 49 }), parts({ tack: 49 }))).toBe(1);
});

test("counts a missing part as 0 (what is undefined / 8?)", () => {
  expect(kitsInStock(shelf(), parts({ bracket: 10 }))).toBe(0);
  expect(kitsInStock(parts({ hinge: 1 }), parts({}))).toBe(0);
});

test("packs none if any part has run out, whichever it is", () => {
  expect(kitsInStock(shelf(), parts({ bracket: 0, screw: 80 }))).toBe(0);
  expect(kitsInStock(shelf(), parts({ bracket: 10, screw: 0 }))).toBe(0);
});

test("compares counts as numbers, however large they are", () => {
  expect(kitsInStock(shelf(), parts({ bracket: 20, screw: 72 }))).toBe(9);
  expect(kitsInStock(shelf(), parts({ bracket: 6, screw: 2 ** 40 }))).toBe(3);
  const plenty = parts({ bracket: 5000, screw: 16_000 });
  expect(kitsInStock(shelf(), plenty)).toBe(2000);
});

test("finds a part only under its exact name", () => {
  expect(kitsInStock(parts({ M4: 1 }), parts({ m4: 5, M40: 5 }))).toBe(0);
  expect(kitsInStock(new Map([["constructor", 1]]), parts({ m4: 5 }))).toBe(0);
});

test("ignores stock that the kit does not need", () => {
  expect(kitsInStock(shelf(), parts({ bracket: 2, screw: 8, hinge: 0 }))).toBe(
    1,
  );
});

test("never runs out of a kit with no parts", () => {
  expect(kitsInStock(parts({}), parts({ screw: 1 }))).toBe(Infinity);
  expect(kitsInStock(parts({}), parts({}))).toBe(Infinity);
});

test("leaves both counters unchanged", () => {
  const input = { kit: shelf(), stock: parts({ bracket: 10, screw: 20 }) };
  expectUnchanged(input, ({ kit, stock }) => kitsInStock(kit, stock));
  expectUnchanged(parts({ hinge: 0 }), (stock) => kitsInStock(shelf(), stock));
});

test("agrees with packing kits one at a time", () => {
  const row = fc.record({
    part: awkward.name(),
    needed: fc.integer({ min: 1, max: 4 }),
    held: fc.nat(50),
  });
  fc.assert(
    fc.property(fc.array(row, { minLength: 1, maxLength: 5 }), (rows) => {
      const kit = new Map(rows.map(({ part, needed }) => [part, needed]));
      const stock = new Map(
        rows.toReversed().map(({ part, held }) => [part, held]),
      );
      const fits = (kits: number) =>
        [...kit].every(([part, n]) => kits * n <= (stock.get(part) ?? 0));
      let packed = 0;
      while (fits(packed + 1)) packed++;
      expect(kitsInStock(kit, stock)).toBe(packed);
    }),
  );
});
