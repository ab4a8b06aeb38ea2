import fc from "fast-check";
import {
  countCalls,
  countPulls,
  deferred,
  expectUnchanged,
  hold,
  settle,
  soon,
} from "foldlings/kit";
import { expect, test } from "vitest";
import {
  type Item,
  invoices,
  type Product,
  priceOf,
  readOrders,
} from "./exercise.ts";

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

/** Everything that a generator yields, if it has nothing to wait for. */
const all = <T>(items: AsyncIterable<T>) => soon(toArray(items));
const file = (...lines: string[]) => stream(lines);
const skusOf = (lookup: { calls: readonly [string][] }) =>
  lookup.calls.map(([sku]) => sku).sort();

const item = (line: number, sku: string, quantity: string) => ({
  line,
  sku,
  quantity,
});
const paid = (id: string, pence: number) => ({
  ok: true,
  value: { id, pence },
});
type Fault = [line: number, reason: string];
const refused = (id: string, ...problems: Fault[]) => ({
  ok: false,
  error: { id, problems: problems.map(([line, reason]) => ({ line, reason })) },
});

// Both generators must treat their source alike, so they share these checks.
type Start = (lines: AsyncIterable<string>) => AsyncGenerator<unknown>;

/** Counts the lines read at first, and after each of two results. */
async function linesRead(start: Start): Promise<number[]> {
  const orders = ["A2,mug,1", "A2,pot,1", "A3,mug,1", "A4,mug,1"];
  const source = countPulls(["A1,mug,1", "", ...orders]);
  const results = start(stream(source));
  const counts: number[] = [];
  for (const asked of [0, 1, 2]) {
    if (asked > 0) await soon(results.next());
    await settle();
    counts.push(source.pulls);
  }
  return counts;
}

/** Takes one result, and then stops. */
async function stopEarly(start: Start) {
  const source = countPulls(["A1,mug,1", "A2,mug,1", "A3,mug,1"]);
  const results = start(stream(source));
  await soon(results.next());
  const lastStep = await soon(results.return(undefined));
  return { lastStep, sourceClosed: source.closed };
}

/** Reads from a source that throws during its second order. */
async function readUntil(error: unknown, start: Start) {
  async function* failing() {
    yield* ["A1,mug,1", "A2,mug,1"];
    throw error;
  }
  let yielded = 0;
  try {
    for await (const _result of start(failing())) yielded += 1;
    return { yielded, threw: "nothing" };
  } catch (thrown) {
    return { yielded, threw: thrown === error ? "the same error" : [thrown] };
  }
}

// Each title begins with the function under test, and each assertion names it,
// so that a failure points there. A part is tested before any that builds on it.

test("priceOf adds up the parts, at any depth", () => {
  expect(priceOf(part(400))).toBe(400);
  expect(priceOf(kit(part(1), kit(part(20), kit(part(300)))))).toBe(321);
  expect(priceOf(kit(part(3e9), part(2e9)))).toBe(5e9);
  let deep = part(1);
  for (let depth = 0; depth < 200; depth++) deep = kit(deep, part(1));
  expect(priceOf(deep)).toBe(201);
});

test("priceOf gives 0 for an empty kit", () => {
  expect(priceOf(kit())).toBe(0);
  expect(priceOf(kit(kit(), part(0), part(5), kit(kit())))).toBe(5);
});

test("priceOf counts a product each time that it appears", () => {
  const mug = part(400);
  const pair = kit(mug, mug);
  expect(priceOf(pair)).toBe(800);
  expect(priceOf(kit(pair, kit(pair), mug))).toBe(2000);
});

test("priceOf leaves the product unchanged", () => {
  expectUnchanged(kit(part(2), kit(part(1), part(3))), priceOf);
});

test("readOrders groups neighbours, and yields the last order too", async () => {
  const lines = file("A1,mug,2", "A1,pot,1", "A2,mug,x");
  expect(await all(readOrders(lines))).toEqual([
    { id: "A1", items: [item(1, "mug", "2"), item(2, "pot", "1")] },
    { id: "A2", items: [item(3, "mug", "x")] },
  ]);
});

test("readOrders starts a new order when an id comes back", async () => {
  const lines = file("A1,mug,1", "A2,mug,1", "A1,pot,1");
  expect(await all(readOrders(lines))).toEqual([
    { id: "A1", items: [item(1, "mug", "1")] },
    { id: "A2", items: [item(2, "mug", "1")] },
    { id: "A1", items: [item(3, "pot", "1")] },
  ]);
});

test("readOrders counts empty lines, and otherwise ignores them", async () => {
  const lines = file("", "A1,mug,2", "", "", "A1,pot,1", "");
  expect(await all(readOrders(lines))).toEqual([
    { id: "A1", items: [item(2, "mug", "2"), item(5, "pot", "1")] },
  ]);
  expect(await all(readOrders(file("")))).toEqual([]);
  expect(await all(readOrders(file()))).toEqual([]);
});

test("readOrders keeps a repeated line as an item of its own", async () => {
  expect(await all(readOrders(file("A1,mug,1", "A1,mug,1")))).toEqual([
    { id: "A1", items: [item(1, "mug", "1"), item(2, "mug", "1")] },
  ]);
});

test("readOrders keeps each field as it is, even an empty one", async () => {
  const lines = file(",,", " A1, Mug , 02 ", ",mug,");
  expect(await all(readOrders(lines))).toEqual([
    { id: "", items: [item(1, "", "")] },
    { id: " A1", items: [item(2, " Mug ", " 02 ")] },
    { id: "", items: [item(3, "mug", "")] },
  ]);
});

test("readOrders tells apart ids that are nearly the same", async () => {
  for (const ids of [
    ["A1", "A10", "A1"],
    ["A1", "a1"],
    ["7", "07"],
  ]) {
    const lines = stream(ids.map((id) => `${id},mug,1`));
    expect(await all(readOrders(lines))).toEqual(
      ids.map((id, index) => ({ id, items: [item(index + 1, "mug", "1")] })),
    );
  }
});

test("readOrders reads only when asked, and one line past an order", async () => {
  expect(
    await linesRead((lines) => readOrders(lines)),
    "This counts the lines read at first, and after each of two results.",
  ).toEqual([0, 3, 5]);
});

test("readOrders closes the source when the consumer stops", async () => {
  expect(await stopEarly((lines) => readOrders(lines))).toEqual({
    lastStep: { done: true },
    sourceClosed: true,
  });
});

test("readOrders lets a source's error through, and no unfinished order", async () => {
  for (const error of [new TypeError("disk error"), undefined]) {
    expect(
      await soon(readUntil(error, (lines) => readOrders(lines))),
      `The source throws ${error} during its second order.`,
    ).toEqual({ yielded: 1, threw: "the same error" });
  }
});

test("readOrders keeps two files apart when they are read side by side", async () => {
  const first = readOrders(file("A1,mug,1", "A2,mug,1", "A2,pot,1"));
  await soon(first.next());
  await all(readOrders(file("B1,set,1")));
  expect(await all(first), "Each call of readOrders starts afresh.").toEqual([
    { id: "A2", items: [item(2, "mug", "1"), item(3, "pot", "1")] },
  ]);
});

test("invoices totals each order, free products included", async () => {
  const lines = file("A1,mug,2", "A1,set,10", "A2,gift,1", "A1,pot,1");
  expect(await all(invoices(lines, shop))).toEqual([
    paid("A1", 23800),
    paid("A2", 0),
    paid("A1", 1500),
  ]);
});

test("invoices lists every problem of an order, and carries on", async () => {
  const lines = file(
    "A1,flaky,1",
    "A1,mug,1",
    "A1,urn,1",
    "A1,pot,x",
    "A2,mug,1",
  );
  const problems: Fault[] = [
    [1, "lookup failed"],
    [3, "unknown product"],
    [4, "bad quantity"],
  ];
  expect(await all(invoices(lines, shop))).toEqual([
    refused("A1", ...problems),
    paid("A2", 400),
  ]);
});

test("invoices reports a problem for every line that has it, in order", async () => {
  const lines = Array.from({ length: 10 }, () => "A1,urn,1");
  const problems = lines.map((_, at): Fault => [at + 2, "unknown product"]);
  expect(await all(invoices(file("", ...lines), shop))).toEqual([
    refused("A1", ...problems),
  ]);
});

test("invoices counts any rejection as a failed lookup", async () => {
  for (const reason of ["timed out", null, undefined]) {
    const lookup = () => Promise.reject(reason);
    expect(await all(invoices(file("A1,mug,1"), lookup))).toEqual([
      refused("A1", [1, "lookup failed"]),
    ]);
  }
});

test("invoices reads a quantity of several digits, even 010", async () => {
  const lines = file("A1,mug,12", "A2,mug,010", "A3,mug,5000000000");
  expect(await all(invoices(lines, async () => part(5)))).toEqual([
    paid("A1", 60),
    paid("A2", 50),
    paid("A3", 25e9),
  ]);
});

test("invoices refuses a quantity that is not digits making 1 or more", async () => {
  const numbers = ["0", "00", "-1", "+1", "1.5", "1.0", "1e3", "0x1"];
  for (const quantity of [...numbers, "", "2x", "x2", " 2", "2 ", "2\r"]) {
    expect(
      await all(invoices(file(`A1,mug,${quantity}`), shop)),
      `The quantity was ${JSON.stringify(quantity)}.`,
    ).toEqual([refused("A1", [1, "bad quantity"])]);
  }
});

test("invoices looks nothing up for a bad quantity", async () => {
  const lookup = countCalls(shop);
  const lines = file("A1,urn,0", "A1,flaky,x", "A1,pot,1.5", "A1,mug,1");
  await all(invoices(lines, lookup));
  expect(skusOf(lookup), "These are the SKUs that invoices looked up.").toEqual(
    ["mug"],
  );
});

test("invoices blames a bad quantity on its line, not on the SKU", async () => {
  const lines = file("A1,mug,x", "A2,mug,1", "A3,urn,1", "A3,urn,0");
  expect(await all(invoices(lines, shop))).toEqual([
    refused("A1", [1, "bad quantity"]),
    paid("A2", 400),
    refused("A3", [3, "unknown product"], [4, "bad quantity"]),
  ]);
});

test("invoices starts an order's lookups at once, and no others", async () => {
  const slow = deferred<Product>();
  const lookup = countCalls((_sku: string) => slow.promise);
  const lines = file("A1,mug,1", "A1,pot,1", "A2,set,1");
  const first = hold(invoices(lines, lookup).next());
  await settle();
  expect(
    skusOf(lookup),
    "These are the SKUs that invoices looked up before any answer came.",
  ).toEqual(["mug", "pot"]);
  slow.resolve(part(5));
  expect(
    await soon(first),
    "Every lookup has answered, so invoices should yield the first result.",
  ).toEqual({ done: false, value: paid("A1", 10) });
  await settle();
  expect(
    skusOf(lookup),
    "Until the next result is asked for, invoices must look nothing else up.",
  ).toEqual(["mug", "pot"]);
});

test("invoices handles a later lookup failing first, in line order", async () => {
  const slow = deferred<undefined>();
  const lookup = (sku: string) => (sku === "urn" ? slow.promise : shop(sku));
  const lines = file("A1,urn,1", "A1,flaky,1");
  const results = hold(toArray(invoices(lines, lookup)));
  await settle();
  slow.resolve(undefined);
  expect(
    await soon(results),
    "Line 2's lookup rejected while invoices was waiting for line 1's.",
  ).toEqual([refused("A1", [1, "unknown product"], [2, "lookup failed"])]);
});

test("invoices shares a lookup that is still pending", async () => {
  const lookup = countCalls(shop);
  const lines = file("A1,mug,1", "A1,mug,2");
  expect(await all(invoices(lines, lookup))).toEqual([paid("A1", 1200)]);
  expect(skusOf(lookup), "These are the SKUs that invoices looked up.").toEqual(
    ["mug"],
  );
});

test("invoices remembers every kind of answer, even a price of 0", async () => {
  const skus = ["flaky", "gift", "mug", "urn"];
  const lookup = countCalls(shop);
  const lines = ["A1", "A2"].flatMap((id) =>
    skus.map((sku) => `${id},${sku},1`),
  );
  expect(await all(invoices(stream(lines), lookup))).toEqual([
    refused("A1", [1, "lookup failed"], [4, "unknown product"]),
    refused("A2", [5, "lookup failed"], [8, "unknown product"]),
  ]);
  expect(skusOf(lookup), "These are the SKUs that invoices looked up.").toEqual(
    skus,
  );
});

test("invoices takes any text for a SKU, even constructor", async () => {
  for (const skus of [
    ["constructor"],
    ["__proto__"],
    ["", "Mug", "mug", "mug "],
  ]) {
    const lookup = countCalls(async (_sku: string) => part(1));
    const lines = [...skus, ...skus].map((sku) => `A1,${sku},1`);
    expect(await all(invoices(stream(lines), lookup))).toEqual([
      paid("A1", lines.length),
    ]);
    expect(
      skusOf(lookup),
      "These are the SKUs that invoices looked up.",
    ).toEqual(skus);
  }
});

test("invoices starts and remembers many lookups as well as a few", async () => {
  const slow = deferred<Product>();
  const lookup = countCalls((_sku: string) => slow.promise);
  const many = Array.from({ length: 130 }, (_, n) => `A1,${n},1`);
  const results = hold(toArray(invoices(file(...many, "A2,0,1"), lookup)));
  await settle();
  expect(
    lookup.calls.length,
    "This counts the lookups that invoices began before any answer came.",
  ).toBe(130);
  slow.resolve(part(1));
  await soon(results);
  expect(
    lookup.calls.length,
    "This counts the lookups that invoices made for 130 SKUs.",
  ).toBe(130);
});

test("invoices remembers nothing from an earlier run", async () => {
  let pence = 400;
  const lookup = async () => part(pence);
  await all(invoices(file("A1,mug,1"), lookup));
  pence = 7;
  expect(await all(invoices(file("A1,mug,1"), lookup))).toEqual([
    paid("A1", 7),
  ]);
});

test("invoices keeps two runs apart when they go side by side", async () => {
  const first = invoices(file("A1,mug,1", "A2,mug,1"), shop);
  await soon(first.next());
  const second = await all(invoices(file("B1,mug,1"), async () => part(7)));
  expect(
    [second, await all(first)],
    "Each call of invoices needs a memory of its own.",
  ).toEqual([[paid("B1", 7)], [paid("A2", 400)]]);
});

test("invoices reads only when asked, and one line past an order", async () => {
  expect(
    await linesRead((lines) => invoices(lines, shop)),
    "This counts the lines read at first, and after each of two results.",
  ).toEqual([0, 3, 5]);
});

test("invoices closes the source when the consumer stops", async () => {
  expect(await stopEarly((lines) => invoices(lines, shop))).toEqual({
    lastStep: { done: true },
    sourceClosed: true,
  });
});

test("invoices lets a source's error through, and no unfinished order", async () => {
  for (const error of [new TypeError("disk error"), undefined]) {
    expect(
      await soon(readUntil(error, (lines) => invoices(lines, shop))),
      `The source throws ${error} during its second order.`,
    ).toEqual({ yielded: 1, threw: "the same error" });
  }
});

test("invoices leaves the products unchanged", async () => {
  const set = kit(part(2), kit(part(1)));
  await expectUnchanged(set, () =>
    all(invoices(file("A1,set,3"), async () => set)),
  );
});

function ordersIn(lines: readonly string[]) {
  const orders: { id: string; items: Item[] }[] = [];
  for (const [index, text] of lines.entries()) {
    if (text === "") continue;
    const [id, sku, quantity] = text.split(",");
    if (orders.at(-1)?.id !== id) orders.push({ id, items: [] });
    orders.at(-1)?.items.push(item(index + 1, sku, quantity));
  }
  return orders;
}

const prices = new Map([
  ["mug", 400],
  ["set", 2300],
  ["gift", 0],
]);
const isGood = ({ quantity }: Item) => ["1", "02"].includes(quantity);

function invoiceFor(id: string, items: readonly Item[]) {
  const problems: Fault[] = [];
  let pence = 0;
  for (const each of items) {
    const price = prices.get(each.sku);
    if (!isGood(each)) problems.push([each.line, "bad quantity"]);
    else if (each.sku === "flaky") problems.push([each.line, "lookup failed"]);
    else if (price === undefined) problems.push([each.line, "unknown product"]);
    else pence += price * Number(each.quantity);
  }
  return problems.length > 0 ? refused(id, ...problems) : paid(id, pence);
}

test("invoices bills any file, and looks each SKU up once at most", async () => {
  const skus = [...prices.keys(), "flaky", "Mug", "toString"];
  const quantities = ["1", "02", "1", "0", " 1"];
  const filled = ["A1", "A10", ""].flatMap((id) =>
    skus.flatMap((sku) => quantities.map((n) => `${id},${sku},${n}`)),
  );
  const line = fc.constantFrom(...Array<string>(18).fill(""), ...filled);
  await fc.assert(
    fc.asyncProperty(fc.array(line, { maxLength: 4 }), async (lines) => {
      const orders = ordersIn(lines);
      const wanted = orders.flatMap(({ items }) => items.filter(isGood));
      const lookup = countCalls(shop);
      expect({
        results: await all(invoices(stream(lines), lookup)),
        lookedUp: skusOf(lookup).join(", "),
      }).toEqual({
        results: orders.map(({ id, items }) => invoiceFor(id, items)),
        lookedUp: [...new Set(wanted.map(({ sku }) => sku))].sort().join(", "),
      });
    }),
  );
});
