import fc from "fast-check";
import {
  awkward,
  countCalls,
  deferred,
  hold,
  outcomeOf,
  PENDING,
  settle,
  show,
  soon,
} from "foldlings/kit";
import { expect, test } from "vitest";
import { loadDashboard } from "./exercise.ts";

const fulfilled = (value: unknown) => ({ status: "fulfilled", value });
const rejected = (reason: unknown) => ({ status: "rejected", reason });

const apiFor = (id: number) => ({
  account: countCalls(async (_token: string) => ({ id, plan: "pro" })),
  orders: countCalls(async (id: number) => [`A${id}`]),
  unread: countCalls(async (id: number) => id + 2),
});
const dashboard = { plan: "pro", orders: ["A1"], unread: 3 };
const requests = ["account", "orders", "unread"] as const;

/** Starts a load whose later requests the test finishes by hand. */
async function begin() {
  const later = { orders: deferred<string[]>(), unread: deferred<number>() };
  // A rejection counts as unhandled only if that request was made.
  hold(Promise.all([later.orders.promise, later.unread.promise]));
  const api = {
    ...apiFor(1),
    orders: countCalls(async () => later.orders.promise),
    unread: countCalls(async () => later.unread.promise),
  };
  const result = hold(loadDashboard("t-1", api));
  await settle();
  return { ...later, api, result };
}

test("gathers the three answers", async () => {
  const result = loadDashboard("t-1", apiFor(1));
  expect(await outcomeOf(result)).toEqual(fulfilled(dashboard));
});

test("starts both later requests before either has finished", async () => {
  const { api } = await begin();
  expect(
    { orders: api.orders.calls.length, unread: api.unread.calls.length },
    "These count the requests made while neither has had an answer.",
  ).toEqual({ orders: 1, unread: 1 });
});

test("waits for both answers when unread arrives first", async () => {
  const { orders, unread, result } = await begin();
  unread.resolve(3);
  expect(await outcomeOf(result)).toEqual(PENDING);
  orders.resolve(["A1"]);
  expect(await outcomeOf(result)).toEqual(fulfilled(dashboard));
});

test("waits for both answers when orders arrives first", async () => {
  const { orders, unread, result } = await begin();
  orders.resolve(["A1"]);
  expect(await outcomeOf(result)).toEqual(PENDING);
  unread.resolve(3);
  expect(await outcomeOf(result)).toEqual(fulfilled(dashboard));
});

test("rejects as soon as orders does", async () => {
  const { orders, result } = await begin();
  orders.reject("offline");
  expect(
    await outcomeOf(result),
    "The orders request has rejected, so do not go on waiting for unread.",
  ).toEqual(rejected("offline"));
});

test("rejects as soon as unread does", async () => {
  const { unread, result } = await begin();
  unread.reject("offline");
  expect(
    await outcomeOf(result),
    "The unread request has rejected, so do not go on waiting for orders.",
  ).toEqual(rejected("offline"));
});

test("keeps the first error when both reject, and handles the second", async () => {
  for (const names of [
    ["orders", "unread"],
    ["unread", "orders"],
  ] as const) {
    const load = await begin();
    for (const name of names) {
      load[name].reject(`no ${name}`);
      expect(await outcomeOf(load.result)).toEqual(rejected(`no ${names[0]}`));
    }
  }
});

test("rejects when one request fails after the other has succeeded", async () => {
  const first = await begin();
  first.orders.resolve([]);
  await settle();
  first.unread.reject("offline");
  expect(await outcomeOf(first.result)).toEqual(rejected("offline"));
  const second = await begin();
  second.unread.resolve(0);
  await settle();
  second.orders.reject("offline");
  expect(await outcomeOf(second.result)).toEqual(rejected("offline"));
});

test("rejects when the account cannot be fetched, and asks no more", async () => {
  const api = { ...apiFor(1), account: () => Promise.reject("bad token") };
  const result = loadDashboard("t-1", api);
  expect(await outcomeOf(result)).toEqual(rejected("bad token"));
  expect(
    [...api.orders.calls, ...api.unread.calls],
    "These later requests were made without an account.",
  ).toEqual([]);
});

test("rejects with the very same error, and does not try again", async () => {
  for (const name of requests) {
    for (const error of [new TypeError("offline"), undefined]) {
      const failing = countCalls(() => Promise.reject(error));
      const result = loadDashboard("t-1", { ...apiFor(1), [name]: failing });
      expect(await outcomeOf(result)).toEqual(rejected(error));
      await expect(result).rejects.toBe(error);
      expect(failing.calls.length, `This counts the ${name} requests.`).toBe(1);
    }
  }
});

test("calls each request on api, as it may use this", async () => {
  const api = {
    server: apiFor(1),
    account(token: string) {
      return this.server.account(token);
    },
    orders(id: number) {
      return this.server.orders(id);
    },
    unread(id: number) {
      return this.server.unread(id);
    },
  };
  expect(await soon(loadDashboard("t-1", api))).toEqual(dashboard);
});

test("takes only the plan from the account", async () => {
  const account = async () => ({ id: 1, plan: "pro", email: "a@example.com" });
  expect(await soon(loadDashboard("t-1", { ...apiFor(1), account }))).toEqual(
    dashboard,
  );
});

test("makes its own requests each time, even for the same token", async () => {
  const api = apiFor(1);
  await soon(
    Promise.all([loadDashboard("t-1", api), loadDashboard("t-1", api)]),
  );
  await soon(loadDashboard("t-1", api));
  expect(
    requests.map((name) => api[name].calls.length),
    "These count the account, orders and unread requests of three loads.",
  ).toEqual([3, 3, 3]);
});

test("makes each request once, and gives the answers as they are", async () => {
  const [name, count] = [awkward.name(), awkward.integer({ min: 0 })];
  const names = fc.array(name, { maxLength: 3 });
  const inputs = [awkward.line(), count, name, names, count] as const;
  await fc.assert(
    fc.asyncProperty(...inputs, async (token, id, plan, orders, unread) => {
      const api = {
        account: countCalls(async (_token: string) => ({ id, plan })),
        orders: countCalls(async (_id: number) => [...orders]),
        unread: countCalls(async (_id: number) => unread),
      };
      const result = await soon(loadDashboard(token, api));
      const calls = requests.flatMap((name) =>
        api[name].calls.map((args) => `${name}(${args.map(show).join(", ")})`),
      );
      expect({ result, calls }).toEqual({
        result: { plan, orders, unread },
        calls: [`account(${show(token)})`, `orders(${id})`, `unread(${id})`],
      });
    }),
  );
});
