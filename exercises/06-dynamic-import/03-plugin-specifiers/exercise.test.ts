import fc from "fast-check";
import { expectUnchanged } from "foldlings/kit";
import { expect, test } from "vitest";
import { pluginSpecifiers } from "./exercise.ts";

const config = "file:///shop/web/config.ts";

test("resolves ./ to the folder that holds the config", () => {
  expect(pluginSpecifiers(["./spell.ts"], config)).toEqual([
    "file:///shop/web/spell.ts",
  ]);
});

test("resolves ../ to the folder above", () => {
  expect(pluginSpecifiers(["../spell.ts"], config)).toEqual([
    "file:///shop/spell.ts",
  ]);
});

test("leaves packages, built-ins and full URLs alone", () => {
  const others = ["lint-css", "@shop/lint/css", "node:os", "file:///a/../b.ts"];
  expect(pluginSpecifiers([...others], config)).toEqual(others);
});

test("needs the slash: a leading dot alone is not relative", () => {
  expect(pluginSpecifiers([".cache/lint"], config)).toEqual([".cache/lint"]);
  expect(pluginSpecifiers(["..lint"], config)).toEqual(["..lint"]);
});

test("works for a config on a server (a URL need not name a file)", () => {
  const remote = "https://example.com/web/config.ts";
  expect(pluginSpecifiers(["./spell.ts"], remote)).toEqual([
    "https://example.com/web/spell.ts",
  ]);
});

test("gives an empty array for no plugins", () => {
  expect(pluginSpecifiers([], config)).toEqual([]);
});

test("leaves its input unchanged", () => {
  expectUnchanged(["lint-css", "./spell.ts"], (list) =>
    pluginSpecifiers(list, config),
  );
});

test("keeps the order, wherever the config is", () => {
  const lists = fc.array(fc.constantFrom("./a.ts", "./lib/b.ts", "lint-css"));
  const urls = fc.constantFrom(config, "https://example.com/config.ts");
  fc.assert(
    fc.property(lists, urls, (specifiers, url) => {
      const folder = url.replace("config.ts", "");
      const expected = specifiers.map((item) => item.replace("./", folder));
      expect(pluginSpecifiers(specifiers, url)).toEqual(expected);
    }),
  );
});
