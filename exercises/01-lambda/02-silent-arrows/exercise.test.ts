import fc from "fast-check";
import { awkward } from "foldlings/kit";
import { expect, test } from "vitest";
import { orderTotal, toReceipt } from "./exercise.ts";

test("orderTotal hands back its result (what does a block return?)", () => {
  expect(orderTotal(10, 2)).toBe(25);
});

test("orderTotal charges for delivery at 49, but not at 50", () => {
  expect(orderTotal(7, 7)).toBe(54);
  expect(orderTotal(10, 5)).toBe(50);
});

test("orderTotal does not round, so 49.875 is still under 50", () => {
  expect(orderTotal(49.875, 1)).toBe(54.875);
});

test("orderTotal charges for delivery when the goods come to 0", () => {
  expect(orderTotal(0, 2)).toBe(5);
  expect(orderTotal(10, 0)).toBe(5);
});

test("toReceipt gives an object (are those braces a block?)", () => {
  expect(toReceipt(25)).toEqual({ total: 25 });
});

test("a receipt has total and no other property, even for 0", () => {
  expect(Object.entries(toReceipt(0))).toEqual([["total", 0]]);
});

test("a second receipt does not change the first", () => {
  const first = toReceipt(25);
  toReceipt(60);
  expect(first).toEqual({ total: 25 });
});

test("any order costs its goods plus delivery, and a receipt shows it", () => {
  const prices = awkward.number({ min: 0 });
  fc.assert(
    fc.property(prices, fc.nat(12), (price, quantity) => {
      const goods = price * quantity;
      const total = goods < 50 ? goods + 5 : goods;
      expect(orderTotal(price, quantity)).toBe(total);
      expect(toReceipt(total)).toEqual({ total });
    }),
  );
});
