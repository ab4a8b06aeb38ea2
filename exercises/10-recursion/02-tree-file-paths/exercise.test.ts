import fc from "fast-check";
import { awkward, expectUnchanged } from "foldlings/kit";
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

test("keeps files and folders in the order of the entries", () => {
  const tree = folder("top", file("c"), folder("b", file("x")), file("a"));
  expect(filePaths(tree)).toEqual(["top/c", "top/b/x", "top/a"]);
});

test("an empty folder adds nothing", () => {
  expect(filePaths(folder("tmp"))).toEqual([]);
  expect(filePaths(folder("a", folder("tmp"), file("b")))).toEqual(["a/b"]);
});

test("lists every file, even when names or entries are repeated", () => {
  const src = folder("a", file("a"));
  expect(filePaths(folder("a", src, src))).toEqual(["a/a/a", "a/a/a"]);
});

test("uses each name just as it is", () => {
  const tree = folder(".", folder("$$", file(".env"), file(" a, b ")));
  expect(filePaths(tree)).toEqual(["./$$/.env", "./$$/ a, b "]);
  expect(filePaths(folder("a", folder("..", file("b"))))).toEqual(["a/../b"]);
});

test("an empty name still gets its slash, as the root of a disk does", () => {
  expect(filePaths(folder("", folder("etc", file("hosts"))))).toEqual([
    "/etc/hosts",
  ]);
  expect(filePaths(folder("a", folder("", file(""))))).toEqual(["a//"]);
});

test("a name that has a slash of its own still gets another", () => {
  expect(filePaths(folder("a/", file("b"), file("/c")))).toEqual([
    "a//b",
    "a///c",
  ]);
});

test("finds a file that is 100 folders down", () => {
  let tree = file("b");
  for (let depth = 0; depth < 100; depth++) tree = folder("a", tree);
  expect(filePaths(tree)).toEqual([`${"a/".repeat(100)}b`]);
});

test("leaves its input unchanged", () => {
  expectUnchanged(shop, filePaths);
});

test("finds the files before and after each folder, at any depth", () => {
  const names = fc.array(awkward.name(), { maxLength: 4 });
  fc.assert(
    fc.property(
      names,
      awkward.name(),
      awkward.name(),
      (folders, first, last) => {
        const tree = folders.reduceRight(
          (inner, name) => folder(name, file(first), inner, file(last)),
          file("main.ts"),
        );
        const ways = folders.map((_, index) => folders.slice(0, index + 1));
        const paths = [
          ...ways.map((way) => [...way, first]),
          [...folders, "main.ts"],
          ...ways.toReversed().map((way) => [...way, last]),
        ];
        expect(filePaths(tree)).toEqual(paths.map((path) => path.join("/")));
      },
    ),
  );
});
