// An order that is 30.5 days old is not chased: "more than 30" is the same as
// "31 or more" only for whole numbers.
// Fails: test half a day over the limit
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
      order.ageInDays >= (order.trade ? 61 : 31),
  );
}
