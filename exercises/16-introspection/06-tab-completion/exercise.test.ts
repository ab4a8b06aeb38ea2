import fc from "fast-check";
import { countCalls, expectUnchanged } from "foldlings/kit";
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

test("copes with an object that has no prototype", () => {
  const bare = Object.assign(Object.create(null), { id: 1 });
  expect(completions(bare, "")).toEqual(["id"]);
});

test("lets the nearest member hide an inherited one", () => {
  const child = Object.assign(Object.create({ close() {} }), {
    close: "17:30",
  });
  expect(completions(child, "c")).toEqual(["close"]);
});

test("never runs a getter, at the end of the path or within it", () => {
  const get = countCalls(() => ({ id: 1 }));
  const db = Object.defineProperty({}, "connection", { get });
  expect(completions(db, "c")).toEqual(["connection"]);
  expect(completions(db, "connection.")).toEqual([]);
  expect(get.calls).toEqual([]);
});

test.each([
  "nope.",
  "nope.deeper.",
  "search.",
  "server.stop.",
  "server.pause.",
  ".se",
])("has nothing for %s, whose path does not lead to an object", (typed) => {
  expect(completions(root, typed)).toEqual([]);
});

test("leaves the root unchanged", () => {
  expectUnchanged(root, (input) => completions(input, "server."));
});

test("finds a name at any depth", () => {
  fc.assert(
    fc.property(
      fc.array(fc.constantFrom("db", "pool"), { maxLength: 4 }),
      (path) => {
        const nested = path.reduceRight<object>(
          (inner, name) => ({ [name]: inner }),
          { port: 80, report: 1 },
        );
        expect(completions(nested, [...path, "po"].join("."))).toEqual([
          [...path, "port"].join("."),
        ]);
      },
    ),
  );
});
