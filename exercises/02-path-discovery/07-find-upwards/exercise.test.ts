import path, { type PlatformPath } from "node:path";
import fc from "fast-check";
import { expect, test } from "vitest";
import { findUpwards } from "./exercise.ts";

function search(rules: PlatformPath, start: string, wanted: string[] = []) {
  const asked: string[] = [];
  const isWanted = (folder: string): boolean => {
    if (asked.push(folder) > 200) {
      throw new Error(`The search is stuck at ${folder}. When should it stop?`);
    }
    return wanted.includes(folder);
  };
  return { found: findUpwards(rules, start, isWanted), asked };
}

const ASKED = "These are the folders that isWanted was asked about.";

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

test("stops at a Windows root, which is not /", () => {
  expect(search(path.win32, "C:\\shop").asked, ASKED).toEqual([
    "C:\\shop",
    "C:\\",
  ]);
  const share = "\\\\server\\share\\";
  const { asked } = search(path.win32, `${share}shop`);
  expect(asked, ASKED).toEqual([`${share}shop`, share]);
});

test("asks only once when the start is the root", () => {
  expect(search(path.posix, "/").asked, ASKED).toEqual(["/"]);
  for (const root of ["C:\\", "\\\\server\\share\\"]) {
    expect(search(path.win32, root).asked, ASKED).toEqual([root]);
  }
});

test("gives undefined when no folder is wanted", () => {
  expect(search(path.posix, "/shop/src").found).toBeUndefined();
});

test("tidies the start before climbing", () => {
  const { asked } = search(path.posix, "/shop/src/../docs/");
  expect(asked, ASKED).toEqual(["/shop/docs", "/shop", "/"]);
});

test("gives the tidy folder, even when it is the start", () => {
  expect(search(path.posix, "/shop/", ["/shop"]).found).toBe("/shop");
  const { found } = search(path.win32, "C:/Shop/src/../", ["C:\\Shop"]);
  expect(found).toBe("C:\\Shop");
});

test("under POSIX rules, a backslash is part of a name", () => {
  expect(search(path.posix, "/a\\b\\").asked, ASKED).toEqual(["/a\\b\\", "/"]);
});

test("the start is a folder, even if its name looks like a file's", () => {
  const { asked } = search(path.posix, "/next.js/next.js");
  expect(asked, ASKED).toEqual(["/next.js/next.js", "/next.js", "/"]);
});

test("climbs all the way, however deep the start", () => {
  expect(search(path.posix, "/a".repeat(150), ["/"]).found).toBe("/");
});

test("whatever isWanted throws reaches the caller as it is", () => {
  for (const error of [new Error("permission denied"), "busy"]) {
    const throwsAtShop = (folder: string): boolean => {
      if (folder === "/shop") throw error;
      return false;
    };
    let thrown: unknown = "nothing was thrown";
    try {
      findUpwards(path.posix, "/shop/src", throwsAtShop);
    } catch (caught) {
      thrown = caught;
    }
    expect(thrown).toBe(error);
  }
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
