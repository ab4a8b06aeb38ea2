// An undelivered order is refunded, because `checkDelivered` is skipped or its
// result never reaches the next step.
// Fails: test fails when a later step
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
  const reduced = flatMap(found, (order) => shop.deduct(order, pence));
  return map(reduced, shop.receipt);
}
