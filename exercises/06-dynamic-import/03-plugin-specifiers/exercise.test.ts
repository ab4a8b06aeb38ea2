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

test("resolves every step of a path, not only the first", () => {
  expect(pluginSpecifiers(["../../a.ts", "./lib/../b.ts"], config)).toEqual([
    "file:///a.ts",
    "file:///shop/web/b.ts",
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

test("leaves alone whatever does not start with exactly ./ or ../", () => {
  const others = ["/lint.ts", "ui/lint", "lint/../css", ".", "..", ".../a"];
  expect(pluginSpecifiers([...others], config)).toEqual(others);
});

test("works for a config on a server (a URL need not name a file)", () => {
  const remote = "https://example.com/web/config.ts";
  expect(pluginSpecifiers(["./spell.ts"], remote)).toEqual([
    "https://example.com/web/spell.ts",
  ]);
});

test("resolves as a URL does, with its port, query and escapes", () => {
  const remote = "https://example.com:8443/web/config.ts?from=a/b";
  expect(pluginSpecifiers(["./my spell.ts?v=2#en"], remote)).toEqual([
    "https://example.com:8443/web/my%20spell.ts?v=2#en",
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
  const relative = ["./a.ts", "../B.ts", "./", "../../../c.ts", "./$$%23é.ts"];
  const others = ["lint-css", "Lint", "", " ./a.ts", ".\\a.ts", "//a/b", "#a"];
  const lists = fc.array(fc.constantFrom(...relative, ...others));
  const urls = fc.constantFrom(
    config,
    "file:///config.ts",
    "file:///my%20shop/config",
    "https://example.com",
    "https://example.com/web/",
    "https://example.com/web/config.ts#a/b",
  );
  fc.assert(
    fc.property(lists, urls, (specifiers, configUrl) => {
      const expected = specifiers.map((item) =>
        relative.includes(item) ? new URL(item, configUrl).href : item,
      );
      expect(pluginSpecifiers(specifiers, configUrl)).toEqual(expected);
    }),
  );
});
