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

test("decodes only once, as a folder can be called a%20b", () => {
  expectTemplate("/srv/a%20b/100%", "welcome.html");
});

test("uses the name exactly as it is (it is not a URL)", () => {
  expectTemplate("/srv/shop", "save%20 #1.html");
  expectTemplate("/srv/shop", " Why? $& Co.html ");
});

test("a folder may be called templates, or share the module's name", () => {
  expectTemplate("/srv/templates", "welcome.html");
  expectTemplate("/srv/mail.ts/lib", "welcome.html");
});

test("localhost, a ?query and a #fragment are no part of the path", () => {
  const { href } = pathToFileURL(path.resolve("/srv/mail.ts"));
  const expected = path.resolve("/srv/templates/a.html");
  const withHost = href.replace("file://", "file://localhost");
  expect(templatePath(withHost, "a.html")).toBe(expected);
  expect(templatePath(`${href}?from=a/b#c/d`, "a.html")).toBe(expected);
});

test("works whatever the folder and the files are called", () => {
  // Only where it is not a separator can a backslash be part of a name.
  const backslash = path.sep === "/" ? ["a\\b"] : [];
  const names = fc.constantFrom(
    "a",
    "B c.txt",
    "50%",
    "a%2Fb",
    "c++",
    "#1?",
    "$$&",
    ".a",
    "é😀",
    "re:a",
    ...backslash,
  );
  const folders = fc
    .array(names, { maxLength: 2 })
    .map((pieces) => `/${pieces.join("/")}`);
  fc.assert(
    fc.property(folders, names, names, (folder, module, name) => {
      const { href } = pathToFileURL(path.resolve(folder, module));
      const expected = path.resolve(folder, "templates", name);
      expect(templatePath(href, name)).toBe(expected);
    }),
  );
});
