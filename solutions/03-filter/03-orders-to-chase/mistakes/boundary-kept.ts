// An order that is exactly 30 or 60 days old is chased, but "more than" leaves
// out the limit itself.
// Fails: test waits until day 31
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
      !order.cancelled &&
      order.paid < order.total &&
      order.ageInDays >= (order.trade ? 60 : 30),
  );
}
