import fc from "fast-check";
import { awkward, expectUnchanged } from "foldlings/kit";
import { expect, expectTypeOf, test } from "vitest";
import { gettersFor } from "./exercise.ts";

/** Calls a method by name, or says that there is none. */
function call(getters: object, name: string): unknown {
  const method: unknown = Reflect.get(getters, name);
  return typeof method === "function"
    ? method.call(getters)
    : `(no method called ${name})`;
}

test("has a method for each key", () => {
  const server = gettersFor({ port: 80, hostName: "example.com" });
  expect([server.getPort(), server.getHostName()]).toEqual([80, "example.com"]);
});

test("copes with a key that starts with a capital", () => {
  expect(gettersFor({ URL: "example.com" }).getURL()).toBe("example.com");
});

test("a key may start with any character, or be empty", () => {
  const getters = gettersFor({ _id: 1, "2fa": 2, été: 3, "": 4 });
  const names = ["get_id", "get2fa", "getÉté", "get"];
  expect(names.map((name) => call(getters, name))).toEqual([1, 2, 3, 4]);
});

test("has a method for a key that holds undefined", () => {
  expect(gettersFor({ proxy: undefined }).getProxy()).toBeUndefined();
});

test("gives back the very value, even null, an object or a function", () => {
  for (const value of [null, 0, { id: 1 }, () => "called"]) {
    expect(gettersFor({ value }).getValue()).toBe(value);
  }
});

test("has nothing under other names (await asks for then)", () => {
  const server = gettersFor({ port: 80 });
  const names = [
    "then",
    "port",
    "getport",
    "setPort",
    "getPORT",
    "getPor",
    "getPorts",
    "forgetPort",
    "constructor",
    "__proto__",
    "get__proto__",
    Symbol("getPort"),
    "get",
    "getValueOf",
    "valueOf",
    Symbol.iterator,
  ];
  expect(
    names.filter((name) => Reflect.get(server, name) !== undefined),
    "These names should read as undefined.",
  ).toEqual([]);
});

test("has no method for what Object.keys does not list", () => {
  const record = Object.create({ host: "a" }, { secret: { value: 1 } });
  const server: object = gettersFor(record);
  expect(Reflect.get(server, "getHost")).toBeUndefined();
  expect(Reflect.get(server, "getSecret")).toBeUndefined();
});

test("copes with a record that has no prototype", () => {
  const record = Object.assign(Object.create(null), { port: 80 });
  expect(call(gettersFor(record), "getPort")).toBe(80);
});

test("copes with a frozen record (need it be the proxy's target?)", () => {
  const server = gettersFor(Object.freeze({ port: 80 }));
  expect(server.getPort()).toBe(80);
  expect(Reflect.get(server, "port")).toBeUndefined();
});

test("reads the record when the method is called", () => {
  const record = { port: 80 };
  const { getPort } = gettersFor(record);
  record.port = 443;
  expect(getPort()).toBe(443);
});

test("reads a getter of the record with the record as its this", () => {
  const record = {
    port: 80,
    get address() {
      return `example.com:${this.port}`;
    },
  };
  expect(gettersFor(record).getAddress()).toBe("example.com:80");
});

test("has a method for a key that was added later", () => {
  const record: Record<string, number> = {};
  const server = gettersFor(record);
  record.retries = 3;
  expect(server.getRetries()).toBe(3);
});

test("a method comes and goes with its key", () => {
  const record: Record<string, number> = { port: 80 };
  const server = gettersFor(record);
  expect(Reflect.get(server, "getRetries")).toBeUndefined();
  expect(call(server, "getPort")).toBe(80);
  delete record.port;
  record.retries = 3;
  expect(
    Reflect.get(server, "getPort"),
    "The key port has been deleted.",
  ).toBeUndefined();
  expect(call(server, "getRetries")).toBe(3);
});

test("each proxy answers for its own record", () => {
  const [web, mail] = [gettersFor({ port: 80 }), gettersFor({ port: 25 })];
  expect([web.getPort(), mail.getPort()]).toEqual([80, 25]);
});

test("leaves the record unchanged", () => {
  expectUnchanged({ port: 80 }, (record) => gettersFor(record).getPort());
});

test("gives each method the type of its key", () => {
  const server = gettersFor({ port: 80, host: "example.com" });
  expectTypeOf(server.getPort).returns.not.toBeAny();
  expectTypeOf(server.getPort).returns.toEqualTypeOf<number>();
  expectTypeOf(server.getHost).returns.toEqualTypeOf<string>();
  // @ts-expect-error there is no key called prot
  server.getProt;
  expectTypeOf(server.getPort).parameters.toEqualTypeOf<[]>();
  // @ts-expect-error the record's own keys are not on the proxy
  server.port;
  // @ts-expect-error the key's first letter must be raised
  server.getport;
});

test("has a method for each key of any record, and for no other name", () => {
  const methodOf = (key: string) =>
    `get${key.slice(0, 1).toUpperCase()}${key.slice(1)}`;
  // With no "A" among the keys, none differs from "a" only in its first letter.
  const records = awkward.record(awkward.value(), {
    without: "A",
    with: ["URL", "eTag", "get", "getB", "ab_cd"],
  });
  fc.assert(
    fc.property(records, awkward.name(), (record, other) => {
      const getters = gettersFor(record);
      const methods = Object.keys(record).map(methodOf);
      const values = methods.map((name) => call(getters, name));
      const strays = [other, methodOf(other), ...Object.keys(record)].filter(
        (name) =>
          !methods.includes(name) && Reflect.get(getters, name) !== undefined,
      );
      expect(
        { values, strays },
        "A stray is a name that should read as undefined.",
      ).toEqual({ values: Object.values(record), strays: [] });
    }),
  );
});
