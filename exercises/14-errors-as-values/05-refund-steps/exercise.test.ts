import fc from "fast-check";
import { expectUnchanged } from "foldlings/kit";
import { expect, expectTypeOf, test } from "vitest";
import { type RefundError, refund } from "./exercise.ts";
import type { Result } from "./fixtures/result.ts";
import type { NoOrder, NotDelivered, TooMuch } from "./fixtures/shop.ts";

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

test("names exactly the errors that can happen", () => {
  type Expected = NoOrder | NotDelivered | TooMuch;
  expectTypeOf<RefundError>().not.toBeAny();
  expectTypeOf<RefundError>().toEqualTypeOf<Expected>();
  expectTypeOf(refund).returns.toEqualTypeOf<Result<string, Expected>>();
});

test("leaves its input unchanged", () => {
  expectUnchanged(orders, (input) => refund(input, "A1", 200));
});

test("never refunds more than was paid", () => {
  fc.assert(
    fc.property(fc.nat(20), fc.nat(20), (paid, pence) => {
      const order = { id: "B1", pence: paid, delivered: true };
      expect(refund([order], "B1", pence)).toEqual(
        pence > paid
          ? { ok: false, error: { kind: "too much", most: paid } }
          : { ok: true, value: `B1: ${paid - pence}p remains` },
      );
    }),
  );
});
