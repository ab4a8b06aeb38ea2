import fc from "fast-check";
import { expect, test } from "vitest";
import { moduleName } from "./exercise.ts";

test("drops the extension", () => {
  expect(moduleName("romantest.ts")).toBe("romantest");
});

test("drops an extension of any length, when handed to map", () => {
  const files = ["a.c", "Kgp.MTS", "plural.json"];
  expect(files.map(moduleName)).toEqual(["a", "Kgp", "plural"]);
});

test("drops only the last extension", () => {
  expect(moduleName("roman.test.ts")).toBe("roman.test");
});

test("cuts at the end, even if the same text comes earlier", () => {
  expect(moduleName("app.tsconfig.ts")).toBe("app.tsconfig");
});

test("keeps a name with no dot whole (what does slice do with -1?)", () => {
  expect(moduleName("README")).toBe("README");
});

test("keeps a hidden file's name whole", () => {
  expect(moduleName(".bashrc")).toBe(".bashrc");
});

test("drops the extension of a hidden file that has one", () => {
  expect(moduleName(".eslintrc.json")).toBe(".eslintrc");
});

test("drops a last dot with nothing after it", () => {
  expect(moduleName("notes.")).toBe("notes");
});

test("undoes adding an extension to a name", () => {
  const name = fc.constantFrom(
    "a",
    "Roman",
    ".env",
    "a.b",
    "v1.2.3",
    "my file",
  );
  const extension = fc.constantFrom(".ts", ".JS", ".mp3", ".c", ".sqlite-wal");
  fc.assert(
    fc.property(name, extension, (stem, ending) => {
      expect(moduleName(stem + ending)).toBe(stem);
    }),
  );
});
