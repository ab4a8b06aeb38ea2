// The choice is back to front: `filter` keeps what its predicate is true of, so
// a reason to skip an order becomes a reason to keep it.
// Fails: test keeps an old unpaid order
export type Order = {
  id: string;
  total: number;
  paid: number;
  ageInDays: number;
  trade: boolean;
  cancelled: boolean;
};

export function ordersToChase(orders: readonly Order[]): Order[] {
  return orders.filter(
    (order) =>
      order.cancelled ||
      order.paid >= order.total ||
      order.ageInDays <= (order.trade ? 60 : 30),
  );
}
