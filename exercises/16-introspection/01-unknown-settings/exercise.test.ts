import fc from "fast-check";
import { expectUnchanged } from "foldlings/kit";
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
});

test("does not take an inherited name for a setting", () => {
  expect(unknownSettings({ constructor: 1 }, { port: 80 })).toEqual([
    "constructor",
  ]);
});

test("ignores what the config inherits", () => {
  expect(unknownSettings(Object.create({ prot: 1 }), {})).toEqual([]);
});

test("leaves its inputs unchanged", () => {
  expectUnchanged([{ a: 1, b: 2 }, { a: 0 }], ([config, defaults]) =>
    unknownSettings(config, defaults),
  );
});

test("reports the keys that only the config has", () => {
  const settings = fc.dictionary(
    fc.constantFrom("port", "host", "valueOf"),
    fc.constantFrom(0, 1, undefined),
    { maxKeys: 3, noNullPrototype: true },
  );
  fc.assert(
    fc.property(settings, settings, (config, defaults) => {
      const left = new Set(Object.keys(config));
      for (const key of Object.keys(defaults)) left.delete(key);
      expect(unknownSettings(config, defaults)).toEqual([...left]);
    }),
  );
});
