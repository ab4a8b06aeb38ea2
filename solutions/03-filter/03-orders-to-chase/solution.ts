export type Order = {
  id: string;
  total: number;
  paid: number;
  ageInDays: number;
  trade: boolean;
  cancelled: boolean;
};

// With a name, the business rule can be read and tested on a single order.
function isOverdue(order: Order): boolean {
  const daysAllowed = order.trade ? 60 : 30;
  return (
    !order.cancelled &&
    order.paid < order.total &&
    order.ageInDays > daysAllowed
  );
}

export function ordersToChase(orders: readonly Order[]): Order[] {
  return orders.filter(isOverdue);
}
