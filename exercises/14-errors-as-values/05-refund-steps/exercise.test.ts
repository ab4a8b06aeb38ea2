import fc from "fast-check";
import { awkward, expectUnchanged } from "foldlings/kit";
import { expect, expectTypeOf, test } from "vitest";
import { type RefundError, refund } from "./exercise.ts";
import { err, ok, type Result } from "./fixtures/result.ts";
import type { NoOrder, NotDelivered, Order, TooMuch } from "./fixtures/shop.ts";

const orders = [
  { id: "A1", pence: 900, delivered: true },
  { id: "A2", pence: 300, delivered: false },
];

test("gives a receipt for a good refund", () => {
  expect(refund(orders, "A1", 200)).toEqual({
    ok: true,
    value: "A1: 700p remains",
  });
});

test("passes on the error for an unknown order", () => {
  expect(refund(orders, "Z9", 200)).toEqual({
    ok: false,
    error: { kind: "no order", id: "Z9" },
  });
});

test("fails when a later step fails (is the error inside an ok?)", () => {
  expect(refund(orders, "A2", 200)).toEqual({
    ok: false,
    error: { kind: "not delivered" },
  });
  expect(refund(orders, "A1", 950)).toEqual({
    ok: false,
    error: { kind: "too much", most: 900 },
  });
});

test("gives the earlier error when two steps would fail", () => {
  expect(refund(orders, "A2", 950)).toEqual({
    ok: false,
    error: { kind: "not delivered" },
  });
});

test("refunds all of an order, or none of it", () => {
  expect(refund(orders, "A1", 900)).toEqual(ok("A1: 0p remains"));
  expect(refund(orders, "A1", 0)).toEqual(ok("A1: 900p remains"));
});

test("takes every step, even for a refund of 0", () => {
  expect(refund(orders, "A2", 0)).toEqual({
    ok: false,
    error: { kind: "not delivered" },
  });
});

test("hands the id to findOrder just as it is", () => {
  for (const id of ["a1", " A1", "A", "", "constructor"]) {
    expect(refund(orders, id, 200)).toEqual({
      ok: false,
      error: { kind: "no order", id },
    });
  }
});

test("hands the amount to deduct just as it is", () => {
  expect(refund(orders, "A1", -1)).toEqual(ok("A1: 901p remains"));
  for (const pence of [900.25, Number.NaN]) {
    expect(refund(orders, "A1", pence)).toEqual({
      ok: false,
      error: { kind: "too much", most: 900 },
    });
  }
});

test("uses the order that findOrder finds, the first with that id", () => {
  const later = { id: "A2", pence: 500, delivered: true };
  expect(refund([...orders, later], "A2", 200)).toEqual({
    ok: false,
    error: { kind: "not delivered" },
  });
});

test("names exactly the errors that can happen", () => {
  type Expected = NoOrder | NotDelivered | TooMuch;
  expectTypeOf<RefundError>().not.toBeAny();
  expectTypeOf<RefundError>().toEqualTypeOf<Expected>();
  expectTypeOf(refund).returns.toEqualTypeOf<Result<string, Expected>>();
});

test("leaves its input unchanged", () => {
  const unsorted = [
    { id: "B2", pence: 300, delivered: false },
    { id: "B1", pence: 900, delivered: true },
    { id: "B3", pence: 500, delivered: true },
  ];
  expectUnchanged(unsorted, (input) => refund(input, "B1", 200));
});

function outcomeFor(orders: readonly Order[], id: string, pence: number) {
  const order = orders.find((order) => order.id === id);
  if (!order) return err({ kind: "no order", id });
  if (!order.delivered) return err({ kind: "not delivered" });
  if (pence > order.pence) return err({ kind: "too much", most: order.pence });
  return ok(`${id}: ${order.pence - pence}p remains`);
}

test("gives what the four steps give, for any orders and amount", () => {
  const id = fc.constantFrom("B1", "b1", "B10");
  const order = fc
    .tuple(id, awkward.integer({ min: 0 }), fc.boolean())
    .map(([id, pence, delivered]) => ({ id, pence, delivered }));
  const orders = fc.array(order, { maxLength: 4 });
  fc.assert(
    fc.property(orders, id, awkward.number(), (orders, id, pence) => {
      const expected = outcomeFor(orders, id, pence);
      expect(refund(orders, id, pence)).toEqual(expected);
    }),
  );
});
