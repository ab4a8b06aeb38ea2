import fc from "fast-check";
import { awkward } from "foldlings/kit";
import { expect, test } from "vitest";
import { reserveStock } from "./exercise.ts";

const bad = { ok: false, error: "bad quantity" };
const notEnough = { ok: false, error: "not enough" };

test("gives the number left", () => {
  expect(reserveStock(5, 2)).toEqual({ ok: true, value: 3 });
});

test("returns an error when too many are wanted", () => {
  expect(reserveStock(5, 6)).toEqual(notEnough);
  expect(reserveStock(0, 1)).toEqual(notEnough);
});

test("sells the last one (0 left is a success)", () => {
  expect(reserveStock(1, 1)).toEqual({ ok: true, value: 0 });
});

test("refuses zero and negative quantities", () => {
  expect(reserveStock(5, 0)).toEqual(bad);
  expect(reserveStock(5, -2)).toEqual(bad);
});

test("refuses fractions and NaN (is NaN < 1?)", () => {
  expect(reserveStock(5, 1.5)).toEqual(bad);
  expect(reserveStock(5, 2.0000000001)).toEqual(bad);
  expect(reserveStock(5, Number.NaN)).toEqual(bad);
});

test("refuses Infinity, which is not a whole number", () => {
  expect(reserveStock(5, Infinity)).toEqual(bad);
});

test("judges the quantity before the stock, even on an empty shelf", () => {
  expect(reserveStock(1, 2.5)).toEqual(bad);
  for (const wanted of [0, -1, 0.5, Number.NaN]) {
    expect(reserveStock(0, wanted)).toEqual(bad);
  }
});

test("a huge whole number is still a whole number", () => {
  expect(reserveStock(5, 3e9)).toEqual(notEnough);
  expect(reserveStock(5, 1e21)).toEqual(notEnough);
  expect(reserveStock(9e9, 3e9)).toEqual({ ok: true, value: 6e9 });
});

test("refuses a quantity that is only just not whole", () => {
  expect(reserveStock(1000, 1 + Number.EPSILON)).toEqual(bad);
});

test("gives what is left, or the right error, for any stock", () => {
  const stock = awkward.integer({ min: 0 });
  fc.assert(
    fc.property(stock, awkward.number(), (inStock, wanted) => {
      const left = inStock - wanted;
      const verdict = left < 0 ? notEnough : { ok: true, value: left };
      expect(reserveStock(inStock, wanted)).toEqual(
        wanted > 0 && wanted % 1 === 0 ? verdict : bad,
      );
    }),
  );
});
