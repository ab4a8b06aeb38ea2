import fc from "fast-check";
import { expect, test } from "vitest";
import { parentName } from "./exercise.ts";

test("gives the folder's name, not its whole path", () => {
  expect(parentName("/srv/shop/cart/index.ts")).toBe("cart");
});

test("works on a relative path", () => {
  expect(parentName("cart/index.ts")).toBe("cart");
});

test("a bare name is in the folder . (what does dirname say?)", () => {
  expect(parentName("index.ts")).toBe(".");
});

test("./index.ts is in the folder . and ../index.ts is in ..", () => {
  expect(parentName("./index.ts")).toBe(".");
  expect(parentName("../index.ts")).toBe("..");
});

test("a doubled slash counts as one", () => {
  expect(parentName("shop/cart//index.ts")).toBe("cart");
  expect(parentName("shop//cart///index.ts")).toBe("cart");
});

test("the root has no name", () => {
  expect(parentName("/index.ts")).toBe("");
  expect(parentName("//index.ts")).toBe("");
});

test("a file needs no extension, and may share its folder's name", () => {
  expect(parentName("/usr/bin/node")).toBe("bin");
  expect(parentName("/opt/node/node")).toBe("node");
});

test("finds the folder at any depth, whatever it is called", () => {
  const above = fc.constantFrom("", "/", "./", "../", "/srv/shop/", "a//b/");
  const names = fc.constantFrom(
    "a",
    "index.ts",
    "v1.2",
    ".git",
    "..a",
    "0",
    "My café",
    " a ",
    "a%20b",
    "c#",
  );
  const slashes = fc.constantFrom("/", "//");
  fc.assert(
    fc.property(above, names, slashes, names, (start, folder, slash, file) => {
      expect(parentName(start + folder + slash + file)).toBe(folder);
    }),
  );
});
