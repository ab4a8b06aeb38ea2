import path, { type PlatformPath } from "node:path";
import fc from "fast-check";
import { expect, test } from "vitest";
import { findUpwards } from "./exercise.ts";

function search(rules: PlatformPath, start: string, wanted: string[] = []) {
  const asked: string[] = [];
  const found = findUpwards(rules, start, (folder) => {
    if (asked.push(folder) > 200) {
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

test("asks only once when the start is the root", () => {
  expect(search(path.posix, "/").asked).toEqual(["/"]);
  expect(search(path.win32, "C:\\").asked).toEqual(["C:\\"]);
});

test("gives undefined when no folder is wanted", () => {
  expect(search(path.posix, "/shop/src").found).toBeUndefined();
});

test("tidies the start before climbing", () => {
  const { asked } = search(path.posix, "/shop/src/../docs/");
  expect(asked).toEqual(["/shop/docs", "/shop", "/"]);
});

test("gives the tidy folder, even when it is the start", () => {
  expect(search(path.posix, "/shop/", ["/shop"]).found).toBe("/shop");
  const { found } = search(path.win32, "C:/Shop/src/../", ["C:\\Shop"]);
  expect(found).toBe("C:\\Shop");
});

test("stops at a Windows root, which is not /", () => {
  expect(search(path.win32, "C:\\shop").asked).toEqual(["C:\\shop", "C:\\"]);
  const share = "\\\\server\\share\\";
  const { asked } = search(path.win32, `${share}shop`);
  expect(asked).toEqual([`${share}shop`, share]);
  expect(search(path.win32, share).asked).toEqual([share]);
});

test("under POSIX rules, a backslash is part of a name", () => {
  expect(search(path.posix, "/a\\b\\").asked).toEqual(["/a\\b\\", "/"]);
});

test("the start is a folder, even if its name looks like a file's", () => {
  const { asked } = search(path.posix, "/next.js/next.js");
  expect(asked).toEqual(["/next.js/next.js", "/next.js", "/"]);
});

test("climbs all the way, however deep the start", () => {
  expect(search(path.posix, "/a".repeat(150), ["/"]).found).toBe("/");
});

test("an error from isWanted reaches the caller", () => {
  const isWanted = (folder: string): boolean => {
    if (folder === "/shop") throw new Error("permission denied");
    return false;
  };
  expect(() => findUpwards(path.posix, "/shop/src", isWanted)).toThrow(
    "permission denied",
  );
});

test("asks about each folder in turn, from any start, until one is wanted", () => {
  const roots = fc.constantFrom("/", "C:\\", "\\\\server\\share\\");
  const name = fc.constantFrom("a", "ab", "B", "v1.2", "..a", " é ");
  const lists = fc.array(name, { maxLength: 5 });
  const endings = fc.constantFrom("", "/", "/x/..", "//.");
  fc.assert(
    fc.property(
      roots,
      lists,
      endings,
      fc.nat(5),
      (root, names, ending, wantedDepth) => {
        const rules = root === "/" ? path.posix : path.win32;
        const at = (depth: number) =>
          root + names.slice(0, depth).join(rules.sep);
        const folders = [root, ...names.map((_, index) => at(index + 1))];
        const found: string | undefined = folders[wantedDepth];
        const asked = folders.slice(found ? wantedDepth : 0).toReversed();
        const start = at(names.length) + ending;
        expect(search(rules, start, found ? [found] : [])).toEqual({
          found,
          asked,
        });
      },
    ),
  );
});
