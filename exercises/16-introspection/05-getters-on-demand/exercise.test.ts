import fc from "fast-check";
import { expectUnchanged } from "foldlings/kit";
import { expect, expectTypeOf, test } from "vitest";
import { gettersFor } from "./exercise.ts";

test("has a method for each key", () => {
  const server = gettersFor({ port: 80, hostName: "example.com" });
  expect([server.getPort(), server.getHostName()]).toEqual([80, "example.com"]);
});

test("copes with a key that starts with a capital", () => {
  expect(gettersFor({ URL: "example.com" }).getURL()).toBe("example.com");
});

test("has a method for a key that holds undefined", () => {
  expect(gettersFor({ proxy: undefined }).getProxy()).toBeUndefined();
});

test("has nothing under other names (await asks for then)", () => {
  const server = gettersFor({ port: 80 });
  const names = [
    "then",
    "port",
    "getport",
    "setPort",
    "get",
    "getValueOf",
    "valueOf",
    Symbol.iterator,
  ];
  expect(
    names.filter((name) => Reflect.get(server, name) !== undefined),
  ).toEqual([]);
});

test("reads the record when the method is called", () => {
  const record = { port: 80 };
  const { getPort } = gettersFor(record);
  record.port = 443;
  expect(getPort()).toBe(443);
});

test("has a method for a key that was added later", () => {
  const record: Record<string, number> = {};
  const server = gettersFor(record);
  record.retries = 3;
  expect(server.getRetries()).toBe(3);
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
});

test("gives back whatever the record holds", () => {
  fc.assert(
    fc.property(
      fc.record({ x: fc.nat(99), inStock: fc.boolean() }),
      (record) => {
        const item = gettersFor(record);
        expect({ x: item.getX(), inStock: item.getInStock() }).toEqual(record);
      },
    ),
  );
});
