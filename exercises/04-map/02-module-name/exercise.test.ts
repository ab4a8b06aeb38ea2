import fc from "fast-check";
import { awkward } from "foldlings/kit";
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
  expect(moduleName("backup.tar.gz")).toBe("backup.tar");
  expect(moduleName("types.d.ts")).toBe("types.d");
});

test("cuts at the end, even if the same text comes earlier", () => {
  expect(moduleName("app.tsconfig.ts")).toBe("app.tsconfig");
});

test("keeps a name with no dot whole (what does slice do with -1?)", () => {
  expect(moduleName("README")).toBe("README");
});

test("keeps a hidden file's name whole", () => {
  expect(moduleName(".bashrc")).toBe(".bashrc");
  expect(moduleName(".")).toBe(".");
});

test("drops the extension of a hidden file that has one", () => {
  expect(moduleName(".eslintrc.json")).toBe(".eslintrc");
});

test("drops a last dot with nothing after it", () => {
  expect(moduleName("notes.")).toBe("notes");
});

test("drops only the last of two dots in a row", () => {
  expect(moduleName("wait..txt")).toBe("wait.");
  expect(moduleName("wait..")).toBe("wait.");
});

test("drops whatever follows the dot, not only letters", () => {
  expect(moduleName("server.log.1")).toBe("server.log");
  expect(moduleName("main.c++")).toBe("main");
  expect(moduleName("notes.txt (second copy)")).toBe("notes");
});

test("keeps spaces and signs in the name", () => {
  expect(moduleName(" café (2) .ts")).toBe(" café (2) ");
  expect(moduleName(" READ ME ")).toBe(" READ ME ");
});

test("undoes adding an extension to a name", () => {
  const names = awkward
    .line({ with: [".", ".ts"], without: "/\\" })
    .filter((name) => name !== "" && !`${name}.`.startsWith(".."));
  const extensions = awkward.line({ with: ["ts"], without: "./\\" });
  fc.assert(
    fc.property(names, extensions, (name, extension) => {
      expect(moduleName(`${name}.${extension}`)).toBe(name);
    }),
  );
});
