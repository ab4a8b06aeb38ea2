import path from "node:path";
import { pathToFileURL } from "node:url";
import fc from "fast-check";
import { expect, expectTypeOf, test } from "vitest";
import { toPath } from "./exercise.ts";

const cwd = path.resolve("/work");
const file = path.resolve("/srv/my shop/a.ts");

test("resolves a relative path from cwd", () => {
  expect(toPath("src/../a.ts", cwd)).toBe(path.join(cwd, "a.ts"));
});

test("an absolute path ignores cwd", () => {
  expect(toPath(file, cwd)).toBe(file);
});

test("converts a URL object", () => {
  expect(toPath(new URL(pathToFileURL(file).href), cwd)).toBe(file);
});

test("a string can be a URL too, as import.meta.url is", () => {
  expect(toPath(pathToFileURL(file).href, cwd)).toBe(file);
});

test("a path that merely starts with 'file' is still a path", () => {
  expect(toPath("files/a.ts", cwd)).toBe(path.join(cwd, "files", "a.ts"));
});

test("a % in a path is not a code", () => {
  expect(toPath("a%20b.ts", cwd)).toBe(path.join(cwd, "a%20b.ts"));
});

test("location is a string or a URL, and nothing else", () => {
  expectTypeOf(toPath).parameter(0).toEqualTypeOf<string | URL>();
  expectTypeOf(toPath).returns.toEqualTypeOf<string>();
});

test("all three ways of naming a file give the same path", () => {
  const names = fc.constantFrom("a.ts", "b c.ts", "café/#1.ts", "100%.ts");
  const folders = fc.constantFrom(cwd, path.resolve("/srv/my shop"));
  fc.assert(
    fc.property(names, folders, (name, folder) => {
      const expected = path.join(folder, name);
      const { href } = pathToFileURL(expected);
      expect(toPath(name, folder)).toBe(expected);
      expect(toPath(href, folder)).toBe(expected);
      expect(toPath(new URL(href), folder)).toBe(expected);
    }),
  );
});
