import fc from "fast-check";
import { expectUnchanged } from "foldlings/kit";
import { expect, test } from "vitest";
import { type Entry, filePaths } from "./exercise.ts";

const file = (name: string): Entry => ({ kind: "file", name });
const folder = (name: string, ...entries: Entry[]): Entry => ({
  kind: "folder",
  name,
  entries,
});
const shop = folder("shop", folder("src", file("app.ts")), file("README"));

test("a file's path is its name", () => {
  expect(filePaths(file("notes"))).toEqual(["notes"]);
});

test("puts a folder's name in front of its files, in their order", () => {
  expect(filePaths(folder("src", file("b"), file("a")))).toEqual([
    "src/b",
    "src/a",
  ]);
});

test("names every folder on the way down, and no other", () => {
  expect(filePaths(shop)).toEqual(["shop/src/app.ts", "shop/README"]);
});

test("an empty folder adds nothing", () => {
  expect(filePaths(folder("tmp"))).toEqual([]);
  expect(filePaths(folder("a", folder("tmp"), file("b")))).toEqual(["a/b"]);
});

test("leaves its input unchanged", () => {
  expectUnchanged(shop, filePaths);
});

test("finds a file under any number of folders", () => {
  fc.assert(
    fc.property(fc.array(fc.constantFrom("src", "lib", "app")), (folders) => {
      const tree = folders.reduceRight(
        (inner, name) => folder(name, inner),
        file("main.ts"),
      );
      expect(filePaths(tree)).toEqual([[...folders, "main.ts"].join("/")]);
    }),
  );
});
