import fc from "fast-check";
import {
  countCalls,
  countPulls,
  deferred,
  expectUnchanged,
  settle,
} from "foldlings/kit";
import { expect, test } from "vitest";
import {
  invoices,
  type Lookup,
  type Product,
  priceOf,
  readOrders,
} from "./exercise.ts";

/** Lets a test look at a promise later, even if it rejects in the meantime. */
function hold<T>(promise: Promise<T>): Promise<T> {
  promise.catch(() => {});
  return promise;
}

async function* stream<T>(items: Iterable<T>): AsyncGenerator<T> {
  for (const item of items) yield item;
}

async function toArray<T>(items: AsyncIterable<T>): Promise<T[]> {
  const all: T[] = [];
  for await (const item of items) all.push(item);
  return all;
}

const part = (pence: number): Product => ({ kind: "part", pence });
const kit = (...contents: Product[]): Product => ({ kind: "kit", contents });
const catalogue = new Map([
  ["mug", part(400)],
  ["pot", part(1500)],
  ["set", kit(part(1500), kit(part(400), part(400)))],
  ["gift", kit()],
]);

async function shop(sku: string): Promise<Product | undefined> {
  if (sku === "flaky") throw new Error("timed out");
  return catalogue.get(sku);
}

const ordersOf = (...lines: string[]) => toArray(readOrders(stream(lines)));
const run = (lines: string[], lookup: Lookup = shop) =>
  toArray(invoices(stream(lines), lookup));
const item = (line: number, sku: string, quantity: string) => ({
  line,
  sku,
  quantity,
});
const paid = (id: string, pence: number) => ({
  ok: true,
  value: { id, pence },
});
const refused = (id: string, ...problems: [number, string][]) => ({
  ok: false,
  error: { id, problems: problems.map(([line, reason]) => ({ line, reason })) },
});

test("priceOf adds up the parts, at any depth", () => {
  expect(priceOf(part(400))).toBe(400);
  expect(priceOf(kit(part(1), kit(part(20), kit(part(300)))))).toBe(321);
});

test("priceOf gives 0 for an empty kit", () => {
  expect(priceOf(kit())).toBe(0);
});

test("readOrders groups neighbours, and yields the last order too", async () => {
  expect(await ordersOf("A1,mug,2", "A1,pot,1", "A2,mug,x")).toEqual([
    { id: "A1", items: [item(1, "mug", "2"), item(2, "pot", "1")] },
    { id: "A2", items: [item(3, "mug", "x")] },
  ]);
});

test("readOrders starts a new order when an id comes back", async () => {
  const orders = await ordersOf("A1,mug,1", "A2,mug,1", "A1,pot,1");
  expect(orders.map((order) => order.id)).toEqual(["A1", "A2", "A1"]);
});

test("readOrders counts empty lines, and otherwise ignores them", async () => {
  expect(await ordersOf("", "A1,mug,2", "", "A1,pot,1")).toEqual([
    { id: "A1", items: [item(2, "mug", "2"), item(4, "pot", "1")] },
  ]);
  expect(await ordersOf("")).toEqual([]);
  expect(await ordersOf()).toEqual([]);
});

test("invoices totals each order, free products included", async () => {
  expect(await run(["A1,mug,2", "A1,set,10", "A2,gift,1"])).toEqual([
    paid("A1", 23800),
    paid("A2", 0),
  ]);
});

test("invoices lists every problem of an order, and carries on", async () => {
  const lines = ["A1,flaky,1", "A1,mug,1", "A1,urn,1", "A1,pot,x", "A2,mug,1"];
  expect(await run(lines)).toEqual([
    refused(
      "A1",
      [1, "lookup failed"],
      [3, "unknown product"],
      [4, "bad quantity"],
    ),
    paid("A2", 400),
  ]);
});

test("invoices reads a quantity of several digits, even 010", async () => {
  const lookup = async () => part(5);
  expect(await run(["A1,mug,12", "A2,mug,010"], lookup)).toEqual([
    paid("A1", 60),
    paid("A2", 50),
  ]);
});

test("invoices looks nothing up for a bad quantity", async () => {
  const lookup = countCalls(shop);
  for (const quantity of ["0", "00", "", "-1", "1.5", "1e3", "2x"]) {
    expect(await run([`A1,urn,${quantity}`], lookup)).toEqual([
      refused("A1", [1, "bad quantity"]),
    ]);
  }
  expect(lookup.calls).toEqual([]);
});

test("invoices starts an order's lookups at once, and no others", async () => {
  const slow = deferred<Product>();
  const lookup = countCalls((_sku: string) => slow.promise);
  const lines = stream(["A1,mug,1", "A1,pot,1", "A2,set,1"]);
  const first = hold(invoices(lines, lookup).next());
  await settle();
  expect(lookup.calls.map(([sku]) => sku).sort()).toEqual(["mug", "pot"]);
  slow.resolve(part(5));
  expect((await first).value).toEqual(paid("A1", 10));
  await settle();
  expect(lookup.calls).toHaveLength(2);
});

test("invoices shares a lookup that is still pending", async () => {
  const lookup = countCalls(shop);
  expect(await run(["A1,mug,1", "A1,mug,2"], lookup)).toEqual([
    paid("A1", 1200),
  ]);
  expect(lookup.calls).toHaveLength(1);
});

test("invoices remembers every kind of answer between orders", async () => {
  for (const sku of ["mug", "urn", "flaky"]) {
    const lookup = countCalls(shop);
    await run([`A1,${sku},1`, `A2,${sku},1`], lookup);
    expect(lookup.calls.map(([sku]) => sku)).toEqual([sku]);
  }
});

test("invoices remembers nothing from an earlier run", async () => {
  await run(["A1,mug,1"]);
  expect(await run(["A1,mug,1"], async () => part(7))).toEqual([paid("A1", 7)]);
});

const generators = {
  readOrders,
  invoices: (lines: AsyncIterable<string>) => invoices(lines, shop),
};

for (const [name, generate] of Object.entries(generators)) {
  test(`${name} reads one line ahead, and closes the source`, async () => {
    const source = countPulls(["A1,mug,1", "A1,pot,1", "A2,mug,1", "A3,mug,1"]);
    const results = generate(stream(source));
    await settle();
    expect(source.pulls).toBe(0);
    for await (const _result of results) break;
    expect({ pulls: source.pulls, closed: source.closed }).toEqual({
      pulls: 3,
      closed: true,
    });
  });

  test(`${name} lets an error from the source through`, async () => {
    async function* failing() {
      yield "A1,mug,1";
      throw new Error("disk error");
    }
    await expect(toArray<unknown>(generate(failing()))).rejects.toThrow(
      "disk error",
    );
  });
}

test("leaves the products unchanged", async () => {
  await expectUnchanged(kit(part(2), kit(part(1))), (product) =>
    run(["A1,set,3"], async () => product),
  );
});

test("the invoices add up to the cost of the lines", async () => {
  const costs: Record<string, number> = {
    "A1,mug,2": 800,
    "A1,set,1": 2300,
    "A2,mug,1": 400,
    "A2,pot,3": 4500,
  };
  const line = fc.constantFrom(...Object.keys(costs));
  await fc.assert(
    fc.asyncProperty(fc.array(line, { maxLength: 4 }), async (lines) => {
      const billed = (await run(lines)).reduce(
        (sum, invoice) => sum + (invoice.ok ? invoice.value.pence : 0),
        0,
      );
      expect(billed).toBe(lines.reduce((sum, line) => sum + costs[line], 0));
    }),
  );
});
