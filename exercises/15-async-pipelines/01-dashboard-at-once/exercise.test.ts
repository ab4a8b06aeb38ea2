import fc from "fast-check";
import { countCalls, deferred, settle } from "foldlings/kit";
import { expect, test } from "vitest";
import { loadDashboard } from "./exercise.ts";

/** Lets a test look at a promise later, even if it rejects in the meantime. */
function hold<T>(promise: Promise<T>): Promise<T> {
  promise.catch(() => {});
  return promise;
}

const apiFor = (id: number) => ({
  account: countCalls(async (_token: string) => ({ id, plan: "pro" })),
  orders: countCalls(async (id: number) => [`A${id}`]),
  unread: countCalls(async (id: number) => id + 2),
});

test("gathers the three answers", async () => {
  expect(await loadDashboard("t-1", apiFor(1))).toEqual({
    plan: "pro",
    orders: ["A1"],
    unread: 3,
  });
});

test("starts both later requests before either has finished", async () => {
  const orders = countCalls(() => deferred<string[]>().promise);
  const unread = countCalls(() => deferred<number>().promise);
  hold(loadDashboard("t-1", { ...apiFor(1), orders, unread }));
  await settle();
  expect({ orders: orders.calls.length, unread: unread.calls.length }).toEqual({
    orders: 1,
    unread: 1,
  });
});

test.each(["orders", "unread"])("rejects as soon as %s does", async (name) => {
  const slow = () => deferred<never>().promise;
  const failing = () => hold(Promise.reject("offline"));
  const api = { ...apiFor(1), orders: slow, unread: slow, [name]: failing };
  const errors: unknown[] = [];
  loadDashboard("t-1", api).catch((error) => errors.push(error));
  await settle();
  expect(errors).toEqual(["offline"]);
});

test("rejects when the account cannot be fetched", async () => {
  const api = { ...apiFor(1), account: () => Promise.reject("bad token") };
  await expect(loadDashboard("t-1", api)).rejects.toBe("bad token");
});

test("makes each request once, with the right argument", async () => {
  await fc.assert(
    fc.asyncProperty(fc.nat(99), async (id) => {
      const api = apiFor(id);
      expect(await loadDashboard(`t-${id}`, api)).toEqual({
        plan: "pro",
        orders: [`A${id}`],
        unread: id + 2,
      });
      expect(api.account.calls).toEqual([[`t-${id}`]]);
      expect([api.orders.calls, api.unread.calls]).toEqual([[[id]], [[id]]]);
    }),
  );
});
