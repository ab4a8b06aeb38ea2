import path from "node:path";
import { pathToFileURL } from "node:url";
import fc from "fast-check";
import { expect, test } from "vitest";
import { templatePath } from "./exercise.ts";

function expectTemplate(folder: string, name: string): void {
  const moduleUrl = pathToFileURL(path.resolve(folder, "mail.ts")).href;
  const expected = path.resolve(folder, "templates", name);
  expect(templatePath(moduleUrl, name)).toBe(expected);
}

test("finds a template beside the module", () => {
  expectTemplate("/srv/shop", "welcome.html");
});

test("a space in a URL is written %20, but not in a path", () => {
  expectTemplate("/srv/my shop", "welcome.html");
});

test("decodes every % code, including those for é and #", () => {
  expectTemplate("/srv/café/c#", "welcome.html");
});

test("uses the name exactly as it is (it is not a URL)", () => {
  expectTemplate("/srv/shop", "save%20 #1.html");
});

test("works whatever the folder and the template are called", () => {
  const folders = fc.constantFrom("/", "/a/b", "/a b", "/100%", "/a%20b");
  const names = fc.constantFrom("a.html", "b c.txt", "50%.html");
  fc.assert(fc.property(folders, names, expectTemplate));
});
