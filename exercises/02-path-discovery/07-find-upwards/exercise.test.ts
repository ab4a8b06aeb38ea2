import path, { type PlatformPath } from "node:path";
import fc from "fast-check";
import { expect, test } from "vitest";
import { findUpwards } from "./exercise.ts";

function search(rules: PlatformPath, start: string, wanted: string[] = []) {
  const asked: string[] = [];
  const found = findUpwards(rules, start, (folder) => {
    if (asked.push(folder) > 50) {
      throw new Error(`The search is stuck at ${folder}. When should it stop?`);
    }
    return wanted.includes(folder);
  });
  return { found, asked };
}

test("finds a folder above the start", () => {
  expect(search(path.posix, "/shop/src/cart", ["/shop"]).found).toBe("/shop");
});

test("the start itself counts", () => {
  expect(search(path.posix, "/shop", ["/shop"]).found).toBe("/shop");
});

test("stops at the nearest match, and asks no further", () => {
  expect(search(path.posix, "/a/b/c", ["/a", "/a/b"])).toEqual({
    found: "/a/b",
    asked: ["/a/b/c", "/a/b"],
  });
});

test("the root counts too (do you ask before you give up?)", () => {
  expect(search(path.posix, "/shop", ["/"]).found).toBe("/");
});

test("gives undefined when no folder is wanted", () => {
  expect(search(path.posix, "/shop/src").found).toBeUndefined();
});

test("tidies the start before climbing", () => {
  const { asked } = search(path.posix, "/shop/src/../docs/");
  expect(asked).toEqual(["/shop/docs", "/shop", "/"]);
});

test("stops at a Windows root, which is not /", () => {
  expect(search(path.win32, "C:\\shop").asked).toEqual(["C:\\shop", "C:\\"]);
  const share = "\\\\server\\share\\";
  const { asked } = search(path.win32, `${share}shop`);
  expect(asked).toEqual([`${share}shop`, share]);
});

test("finds the wanted folder from any depth below it", () => {
  const tops = fc.constantFrom("/a", "/a/b", "/my shop");
  fc.assert(
    fc.property(tops, fc.nat(6), (top, depth) => {
      const { found, asked } = search(path.posix, top + "/x".repeat(depth), [
        top,
      ]);
      expect(found).toBe(top);
      expect(asked).toHaveLength(depth + 1);
    }),
  );
});
