import fc from "fast-check";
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
  expect(reserveStock(5, Number.NaN)).toEqual(bad);
});

test("judges the quantity before the stock", () => {
  expect(reserveStock(1, 2.5)).toEqual(bad);
});

test("what is left and what is taken add up to the stock", () => {
  const count = fc.integer({ min: 1, max: 50 });
  fc.assert(
    fc.property(count, count, (inStock, wanted) => {
      const result = reserveStock(inStock, wanted);
      if (wanted > inStock) expect(result).toEqual(notEnough);
      else expect(result.ok && result.value + wanted).toBe(inStock);
    }),
  );
});
