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

/** For signs such as $ and :, which a URL may write either plain or as a code. */
function expectLeadsTo(url: string, folder: string, name: string): void {
  expect(fileURLToPath(url), "This is the file that your URL leads to.").toBe(
    path.resolve(folder, name),
  );
  const { protocol, host, pathname } = new URL(url);
  expect(url, "The URL must be fully encoded, and end with the name.").toBe(
    `${protocol}//${host}${pathname}`,
  );
}

test("gives the URL of a file in the same folder", () => {
  expectSibling("/srv", "romantest.ts");
});

test("a # in the name is part of the name (what does it mean in a URL?)", () => {
  expectSibling("/srv", "draft #12 test.ts");
  expectSibling("/srv", "#1 #2.ts");
});

test("a % in the name is part of the name", () => {
  expectSibling("/srv", "a%20b.ts");
});

test("so is every other character, such as ?, : or a space at the end", () => {
  for (const name of ["why?.ts", "re:a.ts", "$$&.ts", " a\tb ", "é.ts"]) {
    expectLeadsTo(siblingUrl(urlOf("/srv", "run.ts"), name), "/srv", name);
  }
});

test("does not encode the folder a second time", () => {
  expectSibling("/srv/my shop", "romantest.ts");
});

test("a ?query or #fragment on the module's URL is left behind", () => {
  const moduleUrl = `${urlOf("/srv", "run.ts")}?from=a/b#c/d`;
  expect(siblingUrl(moduleUrl, "a.ts")).toBe(urlOf("/srv", "a.ts"));
});

test("the URL always leads back to the file", () => {
  // Only where it is not a separator can a backslash be part of a name.
  const backslash = path.sep === "/" ? ["a\\b"] : [];
  const names = fc.constantFrom(
    "a.ts",
    "run.ts",
    "É😀",
    "c#?",
    "5%5%",
    "a%2Fb",
    "%2e",
    "..a",
    "c++ $&",
    ...backslash,
  );
  const folders = fc
    .array(names, { maxLength: 2 })
    .map((pieces) => `/${pieces.join("/")}`);
  fc.assert(
    fc.property(folders, names, names, (folder, module, name) => {
      expectLeadsTo(siblingUrl(urlOf(folder, module), name), folder, name);
    }),
  );
});
