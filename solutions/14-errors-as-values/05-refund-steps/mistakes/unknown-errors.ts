// `unknown` compiles, but tells the caller nothing about what can go wrong.
// Fails: type
import { flatMap, map, type Result } from "./fixtures/result.ts";
import * as shop from "./fixtures/shop.ts";

export type RefundError = unknown;

export function refund(
  orders: readonly shop.Order[],
  id: string,
  pence: number,
): Result<string, RefundError> {
  const found = shop.findOrder(orders, id);
  const delivered = flatMap(found, shop.checkDelivered);
  const reduced = flatMap(delivered, (order) => shop.deduct(order, pence));
  return map(reduced, shop.receipt);
}
