// The receipt comes back as a bare string, not a result: `receipt` returns a
// plain value, and a step such as `flatMap` does not wrap it.
// Fails: test gives a receipt
// Fails: type
import { flatMap, map, type Result } from "./fixtures/result.ts";
import * as shop from "./fixtures/shop.ts";

export type RefundError = shop.NoOrder | shop.NotDelivered | shop.TooMuch;

export function refund(
  orders: readonly shop.Order[],
  id: string,
  pence: number,
): Result<string, RefundError> {
  const found = shop.findOrder(orders, id);
  const delivered = flatMap(found, shop.checkDelivered);
  const reduced = flatMap(delivered, (order) => shop.deduct(order, pence));
  return flatMap(reduced, shop.receipt);
}
