import fc from "fast-check";
import { awkward, countPulls, expectUnchanged } from "foldlings/kit";
import { expect, test } from "vitest";
import { type Entry, filePaths } from "./exercise.ts";

const file = (name: string): Entry => ({ kind: "file", name });
const folder = (name: string, entries: Iterable<Entry>): Entry => ({
  kind: "folder",
  name,
  entries,
});

test("gives the path of each file, finishing a folder before moving on", () => {
  const tree = folder("src", [folder("ui", [file("b.ts")]), file("a.ts")]);
  expect([...filePaths(tree)]).toEqual(["src/ui/b.ts", "src/a.ts"]);
});

test("a file by itself gives its name", () => {
  expect([...filePaths(file("notes.md"))]).toEqual(["notes.md"]);
});

test("an empty folder adds nothing", () => {
  expect([...filePaths(folder("src", [folder("old", [])]))]).toEqual([]);
});

test("carries on after an empty folder", () => {
  const tree = folder("src", [folder("old", []), file("a.ts")]);
  expect([...filePaths(tree)]).toEqual(["src/a.ts"]);
});

test("uses each name as it is, even an empty one", () => {
  const tree = folder("", [folder("", [file(".env")]), file(" a ")]);
  expect([...filePaths(tree)]).toEqual(["//.env", "/ a "]);
});

test("puts a / after a name that already ends in one", () => {
  const tree = folder("src/", [file("a"), file("/b")]);
  expect([...filePaths(tree)]).toEqual(["src//a", "src///b"]);
});

test("an entry that is in two places has a path for each", () => {
  const shared = folder("lib", [file("a.ts")]);
  const tree = folder("src", [shared, folder("ui", [shared])]);
  expect([...filePaths(tree)]).toEqual(["src/lib/a.ts", "src/ui/lib/a.ts"]);
});

test("reads only as far as the path that is asked for, at every depth", () => {
  const note =
    "This counts the entries read from var (outer) and logs (inner).";
  const inner = countPulls([file("a.log"), file("b.log"), file("c.log")]);
  const outer = countPulls([folder("logs", inner), file("lock")]);
  const paths = filePaths(folder("var", outer));
  expect({ outer: outer.pulls }, note).toEqual({ outer: 0 });
  const [first, second] = paths;
  expect([first, second]).toEqual(["var/logs/a.log", "var/logs/b.log"]);
  expect({ outer: outer.pulls, inner: inner.pulls }, note).toEqual({
    outer: 1,
    inner: 2,
  });
});

test("walks a large folder (recurse for each level, not each entry)", () => {
  const paths = [...filePaths(folder("logs", Array(20_000).fill(file("a"))))];
  expect(paths.length, "This counts the paths.").toBe(20_000);
});

test("two walks can take turns", () => {
  const walk = (name: string) =>
    filePaths(folder(name, [file("a"), file("b")]))[Symbol.iterator]();
  const [src, lib] = [walk("src"), walk("lib")];
  const paths = [src, lib, src, lib].map((each) => each.next().value);
  expect(paths).toEqual(["src/a", "lib/a", "src/b", "lib/b"]);
});

test("leaves the tree unchanged", () => {
  const tree = folder("src", [file("b.ts"), file("a.ts")]);
  expectUnchanged(tree, (entry) => [...filePaths(entry)]);
});

test("finds the files at any depth, and reads no entry ahead of them", () => {
  const names = awkward.name({ with: ["..", ".git", "$&", "a/", "/"] });
  fc.assert(
    fc.property(fc.array(names, { maxLength: 5 }), names, (folders, name) => {
      // Each folder holds the next one down, and then a file.
      let read = 0;
      function* entries(inside: Entry): Generator<Entry> {
        for (const entry of [inside, file(name)]) {
          read += 1;
          yield entry;
        }
      }
      const tree = folders.reduceRight(
        (inside, each) => folder(each, entries(inside)),
        file("a.ts"),
      );
      const depth = folders.length;
      expect(
        Array.from(filePaths(tree), (path) => ({ path, read })),
        "`read` counts the entries that had been read when the path was given.",
      ).toEqual([
        { path: [...folders, "a.ts"].join("/"), read: depth },
        ...folders.map((_, up) => ({
          path: [...folders.slice(0, depth - up), name].join("/"),
          read: depth + up + 1,
        })),
      ]);
    }),
  );
});
