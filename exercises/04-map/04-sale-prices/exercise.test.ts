import fc from "fast-check";
import { awkward, expectUnchanged } from "foldlings/kit";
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

test("rounds half a penny up (round the price, not the discount)", () => {
  expect(salePrices([kettle(1995)], 10)).toEqual([kettle(1796)]);
});

test("divides by 100 last, as the loop did (45 * 0.7 is not quite 31.5)", () => {
  expect(salePrices([kettle(45)], 30)).toEqual([kettle(32)]);
});

test("takes off any percentage from 0 to 100, whole or not", () => {
  expect(salePrices([kettle(1000)], 0)).toEqual([kettle(1000)]);
  expect(salePrices([kettle(1000)], 0.5)).toEqual([kettle(995)]);
  expect(salePrices([kettle(1000)], 100)).toEqual([kettle(0)]);
});

test("keeps a fixed-price product in its place, at its price", () => {
  expect(salePrices([stamp(), kettle(100)], 50)).toEqual([stamp(), kettle(50)]);
});

test("keeps properties that the type does not list (spread copies them all)", () => {
  const extras = () => ({ colour: "red", added: new Date(0) });
  const products = [
    { ...kettle(100), ...extras() },
    { ...stamp(), ...extras() },
  ];
  expect(salePrices(products, 50)).toEqual([
    { ...kettle(50), ...extras() },
    { ...stamp(), ...extras() },
  ]);
});

test("keeps a property that holds a function (structuredClone cannot)", () => {
  const label = () => "Half price";
  const labelled = { ...kettle(100), label };
  expect(salePrices([labelled], 50)).toEqual([{ ...kettle(50), label }]);
  const fixed = { ...stamp(), label };
  expect(salePrices([fixed], 50)).toEqual([{ ...stamp(), label }]);
});

test("leaves the catalogue unchanged (a new array can hold the old objects)", () => {
  expectUnchanged([kettle(2000)], (products) => salePrices(products, 10));
  for (const percent of [0, 10, 100]) {
    expectUnchanged(
      [kettle(2000), stamp(), kettle(0), kettle(3000)],
      (products) => salePrices(products, percent),
    );
  }
});

test("discounts a product that is listed twice once in each place", () => {
  const twice = kettle(100);
  expect(salePrices([twice, twice], 50)).toEqual([kettle(50), kettle(50)]);
});

test("copes with 20,000 products, as the loop did", () => {
  const products: Product[] = Array(20_000).fill(stamp());
  expect(
    salePrices(products, 10).length,
    "Every product must be in the result.",
  ).toBe(20_000);
});

test("gives the prices that the loop worked out, for any catalogue", () => {
  const product = fc.record({
    name: fc.constantFrom("mug", " Book ", ""),
    pence: fc.oneof(fc.nat(2500), awkward.integer({ min: 0, max: 2 ** 32 })),
    fixedPrice: fc.boolean(),
  });
  fc.assert(
    fc.property(
      fc.array(product, { maxLength: 5 }),
      fc.nat(100),
      (products, percent) => {
        const expected = products.map((p) => ({
          ...p,
          pence: p.fixedPrice
            ? p.pence
            : Math.round((p.pence * (100 - percent)) / 100),
        }));
        const copies = products.map((p) => ({ ...p }));
        expect(salePrices(copies, percent)).toEqual(expected);
      },
    ),
  );
});
