import fc from "fast-check";
import { expect, test } from "vitest";
import { orderTotal, toReceipt } from "./exercise.ts";

test("orderTotal hands back its result (what does a block return?)", () => {
  expect(orderTotal(10, 2)).toBe(25);
});

test("orderTotal charges for delivery at 49, but not at 50", () => {
  expect(orderTotal(7, 7)).toBe(54);
  expect(orderTotal(10, 5)).toBe(50);
});

test("toReceipt gives an object (are those braces a block?)", () => {
  expect(toReceipt(25)).toEqual({ total: 25 });
});

test("the receipt for any large order shows the cost of the goods", () => {
  const price = fc.integer({ min: 50, max: 99 });
  const quantity = fc.integer({ min: 1, max: 9 });
  fc.assert(
    fc.property(price, quantity, (each, count) => {
      expect(orderTotal(each, count)).toBe(each * count);
      expect(toReceipt(each * count)).toEqual({ total: each * count });
    }),
  );
});
