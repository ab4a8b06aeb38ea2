// Both requests start, but they are awaited in turn, so nothing notices
// `unread` rejecting until `orders` has finished.
// Fails: test rejects as soon as unread
export type Api = {
  account: (token: string) => Promise<{ id: number; plan: string }>;
  orders: (id: number) => Promise<string[]>;
  unread: (id: number) => Promise<number>;
};
export type Dashboard = { plan: string; orders: string[]; unread: number };

export async function loadDashboard(
  token: string,
  api: Api,
): Promise<Dashboard> {
  const { id, plan } = await api.account(token);
  const ordering = api.orders(id);
  const counting = api.unread(id);
  const orders = await ordering;
  const unread = await counting;
  return { plan, orders, unread };
}
