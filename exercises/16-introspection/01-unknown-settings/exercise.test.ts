import fc from "fast-check";
import { awkward, expectUnchanged } from "foldlings/kit";
import { expect, test } from "vitest";
import { unknownSettings } from "./exercise.ts";

test("finds the misspelt keys, in order", () => {
  const config = { prot: 8080, host: "example.com", debgu: true };
  expect(unknownSettings(config, { port: 80, host: "a" })).toEqual([
    "prot",
    "debgu",
  ]);
});

test("knows a setting whose default is 0 or undefined", () => {
  const defaults = { retries: 0, proxy: undefined };
  expect(unknownSettings({ retries: 3, proxy: "a" }, defaults)).toEqual([]);
  expect(unknownSettings({ user: "a" }, { user: null })).toEqual([]);
});

test("a key must match exactly, whatever it holds", () => {
  const config = { Port: 1, por: undefined, ports: null, "": 0 };
  expect(unknownSettings(config, { port: 80 })).toEqual([
    "Port",
    "por",
    "ports",
    "",
  ]);
});

test("does not take an inherited name for a setting", () => {
  expect(unknownSettings({ constructor: 1 }, { port: 80 })).toEqual([
    "constructor",
  ]);
  const defaults = Object.create({ port: 80 });
  expect(unknownSettings({ port: 1 }, defaults)).toEqual(["port"]);
});

test("ignores what the config inherits", () => {
  expect(unknownSettings(Object.create({ prot: 1 }), {})).toEqual([]);
});

test("ignores what Object.keys does not list in the config", () => {
  const config = Object.defineProperty({ [Symbol("id")]: 1 }, "hidden", {
    value: 1,
  });
  expect(unknownSettings(config, {})).toEqual([]);
});

test("does not rely on the objects having a hasOwnProperty method", () => {
  const bare = Object.assign(Object.create(null), { port: 80 });
  expect(unknownSettings({ port: 1, prot: 1 }, bare)).toEqual(["prot"]);
  expect(unknownSettings(bare, { hasOwnProperty: true })).toEqual(["port"]);
});

test("__proto__ from a JSON file is a key like any other", () => {
  const parsed = JSON.parse('{ "__proto__": 1 }');
  expect(unknownSettings(parsed, {})).toEqual(["__proto__"]);
  expect(unknownSettings(parsed, parsed)).toEqual([]);
});

test("leaves its inputs unchanged", () => {
  expectUnchanged([{ a: 1, b: 2 }, { a: 0 }], ([config, defaults]) =>
    unknownSettings(config, defaults),
  );
});

test("reports the keys that only the config has", () => {
  const settings = awkward.record(awkward.value());
  fc.assert(
    fc.property(settings, settings, (config, defaults) => {
      const left = new Set(Object.keys(config));
      for (const key of Object.keys(defaults)) left.delete(key);
      expect(unknownSettings(config, defaults)).toEqual([...left]);
    }),
  );
});
