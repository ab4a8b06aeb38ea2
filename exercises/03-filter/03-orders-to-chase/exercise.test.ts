import fc from "fast-check";
import { expectUnchanged } from "foldlings/kit";
import { expect, test } from "vitest";
import { type Order, ordersToChase } from "./exercise.ts";

const late: Order = {
  id: "late",
  total: 50,
  paid: 0,
  ageInDays: 90,
  trade: false,
  cancelled: false,
};

/** What becomes of the late order, once these changes are made to it. */
const fateOf = (changes: Partial<Order>): string =>
  ordersToChase([{ ...late, ...changes }]).length > 0 ? "chased" : "dropped";

test("keeps an old unpaid order (filter wants a reason to keep)", () => {
  expect(ordersToChase([late])).toEqual([late]);
});

test("drops a cancelled order, however late it is", () => {
  expect(fateOf({ cancelled: true })).toBe("dropped");
});

test("chases a part payment, but not a full one or an overpayment", () => {
  expect(fateOf({ total: 50, paid: 49 })).toBe("chased");
  expect(fateOf({ total: 50, paid: 50 })).toBe("dropped");
  expect(fateOf({ total: 50, paid: 51 })).toBe("dropped");
});

test("chases any amount that is owed, however small", () => {
  expect(fateOf({ total: 50, paid: 49.999 })).toBe("chased");
  expect(fateOf({ total: 0, paid: 0 })).toBe("dropped");
  expect(fateOf({ total: 0, paid: -5 })).toBe("chased");
});

test("waits until day 31 (what is the opposite of <=?)", () => {
  expect(fateOf({ ageInDays: 30 })).toBe("dropped");
  expect(fateOf({ ageInDays: 31 })).toBe("chased");
});

test("waits until day 61 for a trade order", () => {
  expect(fateOf({ trade: true, ageInDays: 60 })).toBe("dropped");
  expect(fateOf({ trade: true, ageInDays: 61 })).toBe("chased");
});

test("half a day over the limit is already more than the limit", () => {
  expect(fateOf({ ageInDays: 30.5 })).toBe("chased");
  expect(fateOf({ trade: true, ageInDays: 60.5 })).toBe("chased");
});

test("gives the orders themselves in a new array, repeats included", () => {
  const orders = [late, late];
  const chased = ordersToChase(orders);
  expect(chased).toEqual([late, late]);
  expect(chased[0], "The loop does not copy an order.").toBe(late);
  expect(chased, "The loop always makes a new array.").not.toBe(orders);
});

test("copes with 20,000 orders, as the loop did", () => {
  const orders: Order[] = Array(20_000).fill(late);
  expect(ordersToChase(orders).length, "Every one of them is late.").toBe(
    20_000,
  );
});

test("leaves its input unchanged", () => {
  const orders = [
    { ...late, id: "B", paid: 50 },
    { ...late, id: "C", ageInDays: 99 },
    { ...late, id: "A", ageInDays: 70 },
  ];
  expectUnchanged(orders, ordersToChase);
});

test("agrees with the loop on any orders", () => {
  const order = fc.record({
    id: fc.constantFrom("A1", "B2", "C3"),
    total: fc.constantFrom(50, 20, 0, 100, 20.25, -5),
    paid: fc.constantFrom(0, 20, 50, 9, -5),
    ageInDays: fc.constantFrom(0, 7, 30, 31, 45, 60, 61, 90, 100, 4000),
    trade: fc.boolean(),
    cancelled: fc.boolean(),
  });
  fc.assert(
    fc.property(fc.array(order, { maxLength: 6 }), (orders) => {
      const expected: Order[] = [];
      for (const order of orders) {
        if (order.cancelled || order.paid >= order.total) continue;
        if (order.ageInDays > (order.trade ? 60 : 30)) expected.push(order);
      }
      expect(ordersToChase(orders)).toEqual(expected);
    }),
  );
});
