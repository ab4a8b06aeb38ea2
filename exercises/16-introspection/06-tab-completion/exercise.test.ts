import fc from "fast-check";
import { awkward, countCalls, expectUnchanged } from "foldlings/kit";
import { expect, test } from "vitest";
import { completions } from "./exercise.ts";

const root = {
  server: { port: 80, pool: new Set(), pause() {}, Path: "/", stop: null },
  search: "on",
};

test("finishes a name, in sorted order", () => {
  expect(completions(root, "se")).toEqual(["search", "server"]);
});

test("follows a path, and marks functions", () => {
  expect(completions(root, "server.p")).toEqual([
    "server.pause(",
    "server.pool",
    "server.port",
  ]);
});

test("offers everything after a dot, with capitals sorted first", () => {
  expect(completions({ db: { a: 1, B: 2 } }, "db.")).toEqual(["db.B", "db.a"]);
});

test("sorts the finished strings, with their brackets on", () => {
  expect(completions({ get() {}, get$: 1, getAll: 1 }, "g")).toEqual([
    "get$",
    "get(",
    "getAll",
  ]);
});

test("offers a name that is already whole, whatever it holds", () => {
  expect(completions({ id: undefined, ids: null }, "id")).toEqual([
    "id",
    "ids",
  ]);
});

test("takes what is typed literally", () => {
  const page = { $el: 1, async pause() {} };
  expect(completions(page, "$")).toEqual(["$el"]);
  expect(completions(page, "pause")).toEqual(["pause("]);
  for (const typed of ["pause(", "p*", " p", "p ", "P"]) {
    expect(completions(page, typed)).toEqual([]);
  }
});

test("an array is an object, and a symbol is not a name", () => {
  const shop = { orders: [{ id: 1, [Symbol("id")]: 2 }] };
  expect(completions(shop, "orders.0.")).toEqual(["orders.0.id"]);
  expect(completions(shop, "orders.le")).toEqual(["orders.length"]);
});

test("finds inherited methods, which are not enumerable", () => {
  expect(completions(root, "server.pool.cl")).toEqual(["server.pool.clear("]);
});

test("climbs the whole chain, for the path as well as the name", () => {
  const child = Object.create(Object.create(root));
  expect(completions(child, "server.por")).toEqual(["server.port"]);
});

test("leaves out Object.prototype, but not an own valueOf", () => {
  expect(completions({ valueOf: 1 }, "")).toEqual(["valueOf"]);
});

test("keeps a constructor or toString that comes from another prototype", () => {
  const price = Object.create({ constructor() {}, toString() {} });
  expect(completions(price, "")).toEqual(["constructor(", "toString("]);
});

test("never runs a getter, at the end of the path or within it", () => {
  const get = countCalls(() => ({ id: 1 }));
  const db = Object.defineProperty({}, "connection", { get });
  expect(completions(db, "c")).toEqual(["connection"]);
  expect(
    completions(db, "connection."),
    "Here connection is a getter.",
  ).toEqual([]);
  expect(get.calls.length, "This counts the getters that were run.").toBe(0);
});

test("__proto__ is a member only where it is an object's own", () => {
  expect(completions(Object.create({ id: 1 }), "__proto__.")).toEqual([]);
  const parsed = JSON.parse('{ "__proto__": { "id": 1 } }');
  expect(completions(parsed, "")).toEqual(["__proto__"]);
  expect(completions(parsed, "__proto__.")).toEqual(["__proto__.id"]);
});

test("copes with an object that has no prototype", () => {
  const bare = Object.assign(Object.create(null), { id: 1 });
  expect(completions(bare, "")).toEqual(["id"]);
});

test("lets the nearest member hide an inherited one", () => {
  const child = Object.assign(Object.create({ close() {} }), {
    close: "17:30",
  });
  expect(
    completions(child, "c"),
    "The object also inherits a method called close.",
  ).toEqual(["close"]);
});

test("the nearest member counts in the path too, even a getter or undefined", () => {
  const base = { db: { id: 1 } };
  for (const db of [{ value: undefined }, { get: () => ({ id: 1 }) }]) {
    expect(completions(Object.create(base, { db }), "db.")).toEqual([]);
  }
});

test("offers a member that has only a setter", () => {
  const user = Object.defineProperty({}, "password", { set() {} });
  expect(completions(user, "p")).toEqual(["password"]);
});

test("never runs a getter that is inherited, or that was not asked about", () => {
  const get = countCalls(() => () => {});
  const base = Object.defineProperties(
    {},
    {
      close: { get, enumerable: true },
      [Symbol.toStringTag]: { get },
    },
  );
  const app = { db: Object.assign(Object.create(base), { id: 1 }) };
  const found = ["db.i", "db.c", "db.close."].map((typed) =>
    completions(app, typed),
  );
  expect(get.calls.length, "This counts the getters that were run.").toBe(0);
  expect(found).toEqual([["db.id"], ["db.close"], []]);
});

test.each([
  "nope.",
  "nope.deeper.",
  "search.",
  "server.stop.",
  "server.pause.",
  ".se",
  "server..p",
  "Server.p",
  "server.port.",
  "constructor.",
  "server.pause.prototype.",
])("has nothing for %s, whose path does not lead to an object", (typed) => {
  expect(completions(root, typed)).toEqual([]);
});

test("sees a member that was added since the last call", () => {
  const app: Record<string, number> = { port: 80 };
  completions(app, "p");
  app.pid = 7;
  expect(completions(app, "p")).toEqual(["pid", "port"]);
});

test("leaves the root unchanged", () => {
  expectUnchanged(root, (input) => completions(input, "server."));
});

test("leaves out Object.prototype, not just whatever ends the chain", () => {
  const parent = Object.assign(Object.create(null), { port: 80 });
  expect(completions(Object.create(parent), "p")).toEqual(["port"]);
});

test("finds the nearest members of any object, at any depth", () => {
  const kinds = {
    data: { value: 0, enumerable: true },
    method: { value: () => {} },
    getter: { get: () => () => {} },
  };
  const members = awkward.record(fc.constantFrom("data", "method", "getter"));
  const paths = fc.array(awkward.name({ without: "." }), { maxLength: 3 });
  const starts = fc.constantFrom("", "a", "A", "ab", "_", "to");
  fc.assert(
    fc.property(
      paths,
      members,
      members,
      starts,
      (path, own, inherited, start) => {
        const build = (prototype: object, layer: typeof own): object =>
          Object.create(
            prototype,
            Object.fromEntries(
              Object.entries(layer).map(([name, kind]) => [name, kinds[kind]]),
            ),
          );
        const nested = path.reduceRight<object>(
          (inner, name) => ({ [name]: inner }),
          build(build(Object.prototype, inherited), own),
        );
        const prefix = path.map((name) => `${name}.`).join("");
        expect(completions(nested, prefix + start)).toEqual(
          Object.entries({ ...inherited, ...own })
            .filter(([name]) => name.startsWith(start))
            .map(
              ([name, kind]) => prefix + name + (kind === "method" ? "(" : ""),
            )
            .sort(),
        );
      },
    ),
  );
});
