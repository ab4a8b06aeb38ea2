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
const chasedIds = (...orders: Order[]) =>
  ordersToChase(orders).map((order) => order.id);

test("keeps an old unpaid order (filter wants a reason to keep)", () => {
  expect(ordersToChase([late])).toEqual([late]);
});

test("drops a cancelled order, however late it is", () => {
  expect(chasedIds({ ...late, id: "cancelled", cancelled: true })).toEqual([]);
});

test("chases a part payment, but not a full one or an overpayment", () => {
  expect(
    chasedIds(
      { ...late, id: "paid 49 of 50", paid: 49 },
      { ...late, id: "paid 50 of 50", paid: 50 },
      { ...late, id: "paid 51 of 50", paid: 51 },
    ),
  ).toEqual(["paid 49 of 50"]);
});

test("chases any amount that is owed, however small", () => {
  expect(
    chasedIds(
      { ...late, id: "paid 49.999 of 50", paid: 49.999 },
      { ...late, id: "paid 0 of 0", total: 0 },
      { ...late, id: "paid -5 of 0", total: 0, paid: -5 },
    ),
  ).toEqual(["paid 49.999 of 50", "paid -5 of 0"]);
});

test("waits until day 31 (what is the opposite of <=?)", () => {
  expect(
    chasedIds(
      { ...late, id: "day 30", ageInDays: 30 },
      { ...late, id: "day 31", ageInDays: 31 },
    ),
  ).toEqual(["day 31"]);
});

test("waits until day 61 for a trade order", () => {
  expect(
    chasedIds(
      { ...late, id: "day 60", trade: true, ageInDays: 60 },
      { ...late, id: "day 61", trade: true, ageInDays: 61 },
    ),
  ).toEqual(["day 61"]);
});

test("half a day over the limit is already more than the limit", () => {
  expect(
    chasedIds(
      { ...late, id: "day 30.5", ageInDays: 30.5 },
      { ...late, id: "day 60.5", trade: true, ageInDays: 60.5 },
    ),
  ).toEqual(["day 30.5", "day 60.5"]);
});

test("gives the orders themselves in a new array, repeats included", () => {
  const orders = [late, late];
  const chased = ordersToChase(orders);
  expect(chased).toEqual([late, late]);
  expect(chased[0], "The loop does not copy an order.").toBe(late);
  expect(chased, "The loop always makes a new array.").not.toBe(orders);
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
