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

test("tidies every path, as resolve does", () => {
  expect(toPath("src/", cwd)).toBe(path.join(cwd, "src"));
  expect(toPath(`${cwd}/src/../a.ts`, cwd)).toBe(path.join(cwd, "a.ts"));
  expect(toPath("", cwd)).toBe(cwd);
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

test("only a string that starts with exactly file:// is a URL", () => {
  const paths = [
    "file:a.ts",
    "file:/a.ts",
    "FILE:///a.ts",
    " file:///a.ts",
    "old/file:///a.ts",
    "https://example.com/a.ts",
  ];
  for (const location of paths) {
    expect(toPath(location, cwd)).toBe(path.resolve(cwd, location));
  }
});

test("localhost, a ?query and a #fragment are no part of a URL's path", () => {
  const { href } = pathToFileURL(file);
  expect(toPath(href.replace("file://", "file://localhost"), cwd)).toBe(file);
  expect(toPath(`${href}?v=2#top`, cwd)).toBe(file);
  expect(toPath(new URL(`${href}?v=2#top`), cwd)).toBe(file);
});

test("a % in a path is not a code", () => {
  expect(toPath("a%20b.ts", cwd)).toBe(path.join(cwd, "a%20b.ts"));
});

test("location is a string or a URL, and nothing else", () => {
  expectTypeOf(toPath).parameter(0).toEqualTypeOf<string | URL>();
  expectTypeOf(toPath).returns.toEqualTypeOf<string>();
});

test("all three ways of naming a file give the same path", () => {
  // Only where it is not a separator can a backslash be part of a name.
  const backslash = path.sep === "/" ? ["a\\b"] : [];
  const names = fc.constantFrom(
    "a.ts",
    " B c ",
    "café/#1?.ts",
    "100%.ts",
    "a%20b",
    "c++$&",
    "~/a",
    "../a",
    ...backslash,
  );
  const folders = fc
    .constantFrom("/work", "/", "/my shop", "/c#/a%20b")
    .map((folder) => path.resolve(folder));
  fc.assert(
    fc.property(names, folders, (name, folder) => {
      const expected = path.join(folder, name);
      const { href } = pathToFileURL(expected);
      expect([
        toPath(name, folder),
        toPath(href, folder),
        toPath(new URL(href), folder),
      ]).toEqual([expected, expected, expected]);
    }),
  );
});
