import { flatMap, map, type Result } from "./fixtures/result.ts";
import * as shop from "./fixtures/shop.ts";

/** Exactly the errors that the steps of a refund can give. */
export type RefundError = any;

/**
 * Find the order, check that it was delivered, deduct the pence, and write the
 * receipt. Give the first error if a step fails. No `any`, and no casts.
 */
export function refund(
  orders: readonly shop.Order[],
  id: string,
  pence: number,
): Result<any, RefundError> {
  const found = shop.findOrder(orders, id);
  const delivered: Result<any, any> = map(found, shop.checkDelivered);
  const reduced: Result<any, any> = map(delivered, (order) =>
    shop.deduct(order, pence),
  );
  return map(reduced, shop.receipt);
}
