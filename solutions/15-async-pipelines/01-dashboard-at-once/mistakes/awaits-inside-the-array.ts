// One request finishes before the other is made: each `await` pauses the
// function, even inside the array given to `Promise.all`.
// Fails: test starts both later requests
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
  const [orders, unread] = await Promise.all([
    await api.orders(id),
    await api.unread(id),
  ]);
  return { plan, orders, unread };
}
