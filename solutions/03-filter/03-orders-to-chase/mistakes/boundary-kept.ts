// The opposite of <= is >, so an order on its last day is not late yet.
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
