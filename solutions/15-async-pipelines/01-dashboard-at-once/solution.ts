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
  // One await for the pair, so that a rejection from either is heard at once.
  const [orders, unread] = await Promise.all([api.orders(id), api.unread(id)]);
  return { plan, orders, unread };
}
