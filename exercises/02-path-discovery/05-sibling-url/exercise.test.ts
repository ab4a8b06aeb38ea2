import path from "node:path";
import { fileURLToPath, pathToFileURL } from "node:url";
import fc from "fast-check";
import { expect, test } from "vitest";
import { siblingUrl } from "./exercise.ts";

const urlOf = (folder: string, name: string): string =>
  pathToFileURL(path.resolve(folder, name)).href;

function expectSibling(folder: string, name: string): void {
  const url = siblingUrl(urlOf(folder, "run.ts"), name);
  expect(url).toBe(urlOf(folder, name));
}

test("gives the URL of a file in the same folder", () => {
  expectSibling("/srv", "romantest.ts");
});

test("a # in the name is part of the name (what does it mean in a URL?)", () => {
  expectSibling("/srv", "draft #12 test.ts");
});

test("a % in the name is part of the name", () => {
  expectSibling("/srv", "a%20b.ts");
});

test("does not encode the folder a second time", () => {
  expectSibling("/srv/my shop", "romantest.ts");
});

test("the URL always leads back to the file", () => {
  const folders = fc.constantFrom("/", "/a/b", "/c#", "/100%", "/run.ts");
  const names = fc.constantFrom("a.ts", "run.ts", "é.ts", "#.ts", "5%.ts");
  fc.assert(
    fc.property(folders, names, (folder, name) => {
      const url = siblingUrl(urlOf(folder, "run.ts"), name);
      expect(fileURLToPath(url)).toBe(path.resolve(folder, name));
    }),
  );
});
