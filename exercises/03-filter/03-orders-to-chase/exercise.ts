export type Order = {
  id: string;
  total: number;
  paid: number;
  ageInDays: number;
  trade: boolean;
  cancelled: boolean;
};

/**
 * Keep the orders that are due a reminder. This version gives the right
 * results: rewrite it with `filter` and no loop. Do not change the input.
 */
export function ordersToChase(orders: readonly Order[]): Order[] {
  const chased: Order[] = [];
  for (const order of orders) {
    if (order.cancelled) continue;
    if (order.paid >= order.total) continue;
    if (order.ageInDays <= (order.trade ? 60 : 30)) continue;
    chased.push(order);
  }
  return chased;
}
