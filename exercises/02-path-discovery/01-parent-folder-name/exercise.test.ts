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

test("a doubled slash counts as one", () => {
  expect(parentName("shop/cart//index.ts")).toBe("cart");
});

test("the root has no name", () => {
  expect(parentName("/index.ts")).toBe("");
});

test("finds the folder at any depth, whatever it is called", () => {
  const above = fc.constantFrom("", "/", "../", "/srv/shop/");
  const folders = fc.constantFrom("src", "v1.2", ".git", "my café");
  fc.assert(
    fc.property(above, folders, (start, folder) => {
      expect(parentName(`${start}${folder}/index.ts`)).toBe(folder);
    }),
  );
});
