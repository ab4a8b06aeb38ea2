import fc from "fast-check";
import { expectUnchanged } from "foldlings/kit";
import { expect, test } from "vitest";
import { type Product, salePrices } from "./exercise.ts";

const kettle = (pence: number): Product => ({
  name: "kettle",
  pence,
  fixedPrice: false,
});
const stamp = (): Product => ({ name: "stamp", pence: 85, fixedPrice: true });

test("takes the percentage off each price", () => {
  expect(salePrices([kettle(2000), kettle(400)], 25)).toEqual([
    kettle(1500),
    kettle(300),
  ]);
});

test("rounds to the nearest penny, up or down", () => {
  expect(salePrices([kettle(1999), kettle(1991)], 10)).toEqual([
    kettle(1799),
    kettle(1792),
  ]);
});

test("keeps a fixed-price product in its place, at its price", () => {
  expect(salePrices([stamp(), kettle(100)], 50)).toEqual([stamp(), kettle(50)]);
});

test("keeps properties that the type does not list (spread copies them all)", () => {
  const red = { ...kettle(100), colour: "red" };
  expect(salePrices([red], 50)).toEqual([{ ...kettle(50), colour: "red" }]);
});

test("leaves the catalogue unchanged (a new array can hold the old objects)", () => {
  expectUnchanged([kettle(2000), stamp()], (products) =>
    salePrices(products, 10),
  );
});

test("takes a penny off each pound for each per cent", () => {
  const product = fc.record({
    name: fc.constantFrom("mug", "book"),
    pence: fc.constantFrom(100, 300, 2500, 0),
    fixedPrice: fc.boolean(),
  });
  fc.assert(
    fc.property(
      fc.array(product, { maxLength: 5 }),
      fc.nat(100),
      (products, percent) => {
        const expected = products.map((p) => ({
          ...p,
          pence: p.pence - (p.fixedPrice ? 0 : (p.pence / 100) * percent),
        }));
        const copies = products.map((p) => ({ ...p }));
        expect(salePrices(copies, percent)).toEqual(expected);
      },
    ),
  );
});
