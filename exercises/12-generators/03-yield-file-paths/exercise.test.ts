import fc from "fast-check";
import { countPulls, expectUnchanged } from "foldlings/kit";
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

test("reads only as far as the path that is asked for, at every depth", () => {
  const inner = countPulls([file("a.log"), file("b.log"), file("c.log")]);
  const outer = countPulls([folder("logs", inner), file("lock")]);
  const paths = filePaths(folder("var", outer));
  expect({ outer: outer.pulls }).toEqual({ outer: 0 });
  const [first, second] = paths;
  expect([first, second]).toEqual(["var/logs/a.log", "var/logs/b.log"]);
  expect({ outer: outer.pulls, inner: inner.pulls }).toEqual({
    outer: 1,
    inner: 2,
  });
});

test("leaves the tree unchanged", () => {
  const tree = folder("src", [file("b.ts"), file("a.ts")]);
  expectUnchanged(tree, (entry) => [...filePaths(entry)]);
});

test("finds a file at any depth", () => {
  fc.assert(
    fc.property(fc.array(fc.constantFrom("src", "lib", "ui")), (folders) => {
      const tree = folders.reduceRight(
        (inside, name) => folder(name, [inside]),
        file("a.ts"),
      );
      expect([...filePaths(tree)]).toEqual([[...folders, "a.ts"].join("/")]);
    }),
  );
});
