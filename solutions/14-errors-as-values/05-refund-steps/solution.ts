import { flatMap, map, type Result } from "./fixtures/result.ts";
import * as shop from "./fixtures/shop.ts";

export type RefundError = shop.NoOrder | shop.NotDelivered | shop.TooMuch;

export function refund(
  orders: readonly shop.Order[],
  id: string,
  pence: number,
): Result<string, RefundError> {
  // Each flatMap adds its step's error to the union. `receipt` cannot fail,
  // so it is the only step for `map`.
  const found = shop.findOrder(orders, id);
  const delivered = flatMap(found, shop.checkDelivered);
  const reduced = flatMap(delivered, (order) => shop.deduct(order, pence));
  return map(reduced, shop.receipt);
}
