export type Api = {
  account: (token: string) => Promise<{ id: number; plan: string }>;
  orders: (id: number) => Promise<string[]>;
  unread: (id: number) => Promise<number>;
};
export type Dashboard = { plan: string; orders: string[]; unread: number };

/**
 * Fetch the account, and then its orders and its unread count at once.
 * Reject as soon as any request does.
 */
export async function loadDashboard(
  token: string,
  api: Api,
): Promise<Dashboard> {
  const { id, plan } = await api.account(token);
  const orders = await api.orders(id);
  const unread = await api.unread(id);
  return { plan, orders, unread };
}
