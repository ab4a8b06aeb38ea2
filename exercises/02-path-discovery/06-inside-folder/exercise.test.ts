import path from "node:path";
import fc from "fast-check";
import { expect, test } from "vitest";
import { insideFolder } from "./exercise.ts";

const posix = (target: string) => insideFolder(path.posix, "/a/build")(target);
const windows = (target: string) =>
  insideFolder(path.win32, "C:\\build")(target);

test("/a/build/js/app.js is inside /a/build, and /etc is not", () => {
  expect([posix("/a/build/js/app.js"), posix("/etc")]).toEqual([true, false]);
});

test("/a/build-tools is not inside /a/build", () => {
  expect(posix("/a/build-tools")).toBe(false);
});

test("a folder is not inside itself, with or without a final slash", () => {
  expect([posix("/a/build"), posix("/a/build/")]).toEqual([false, false]);
});

test("the parent is outside (what are the directions to it?)", () => {
  expect(posix("/a")).toBe(false);
});

test("follows .. to see where a path leads", () => {
  expect(posix("/a/build/../src")).toBe(false);
  expect(posix("/a/src/../build/app.js")).toBe(true);
});

test("..cache is an ordinary name, not a step upwards", () => {
  expect(posix("/a/build/..cache")).toBe(true);
});

test("Windows steps upwards with a backslash (see rules.sep)", () => {
  expect(windows("C:\\src\\app.ts")).toBe(false);
});

test("another drive is outside (what does relative give for it?)", () => {
  expect(windows("D:\\build\\app.js")).toBe(false);
});

test("case matters under POSIX rules, but not under Windows rules", () => {
  expect(posix("/a/BUILD/app.js")).toBe(false);
  expect(windows("c:\\BUILD\\app.js")).toBe(true);
});

test("a child is inside its folder, and never the other way round", () => {
  const folders = fc.constantFrom("/", "/a/", "/a/b/", "/a/../b/");
  const names = fc.constantFrom("a", "b/c", ".git", "..x/y");
  fc.assert(
    fc.property(folders, names, (folder, name) => {
      expect(insideFolder(path.posix, folder)(folder + name)).toBe(true);
      expect(insideFolder(path.posix, folder + name)(folder)).toBe(false);
    }),
  );
});
