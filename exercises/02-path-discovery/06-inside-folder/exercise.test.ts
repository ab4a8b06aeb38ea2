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

test("a folder is not inside itself, however it is spelt", () => {
  expect(posix("/a/build/js/..")).toBe(false);
  expect(windows("c:/BUILD")).toBe(false);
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

test("so is any other name with dots in it, such as ... or old..", () => {
  for (const name of ["...", "old..", "old../a", "..-a", "js/..cache"]) {
    expect(posix(`/a/build/${name}`)).toBe(true);
  }
});

test("under POSIX rules, a backslash or a colon is part of a name", () => {
  expect(posix("/a/build/..\\a")).toBe(true);
  expect(posix("/a/build/C:\\a")).toBe(true);
  expect(posix("/a/build\\a")).toBe(false);
});

test("the whole folder must match, letter for letter, from the root", () => {
  expect(posix("/old/a/build/app.js")).toBe(false);
  expect(insideFolder(path.posix, "/v1.2")("/v1x2/a")).toBe(false);
  expect(insideFolder(path.posix, "/c++")("/c++/a")).toBe(true);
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

test("a root holds everything on its drive, except itself", () => {
  const inRoot = insideFolder(path.posix, "/");
  expect([inRoot("/a"), inRoot("/")]).toEqual([true, false]);
  const onC = insideFolder(path.win32, "C:\\");
  expect([onC("C:\\a"), onC("C:\\"), onC("D:\\a")]).toEqual([
    true,
    false,
    false,
  ]);
});

test("a network share is a drive of its own", () => {
  const onShare = insideFolder(path.win32, "\\\\server\\share\\");
  expect(onShare("\\\\server\\share\\a")).toBe(true);
  expect(onShare("\\\\server\\other\\a")).toBe(false);
  expect(windows("\\\\server\\share\\build\\a")).toBe(false);
});

test("a path is inside when it leads to the folder and then further", () => {
  const systems = fc.constantFrom("posix", "win32");
  const steps = fc.constantFrom("a", "A", "ab", "..a", "é", "É", "..", ".", "");
  const routes = fc.array(steps, { maxLength: 3 });
  fc.assert(
    fc.property(systems, routes, routes, (system, toFolder, onwards) => {
      const rules = path[system];
      const root = system === "posix" ? "/" : "C:\\";
      const folder = root + toFolder.join(rules.sep);
      const target = root + [...toFolder, ...onwards].join("/");
      const pieces = (place: string): string[] =>
        rules
          .resolve(system === "posix" ? place : place.toLowerCase())
          .split(rules.sep)
          .filter((piece) => piece !== "");
      const holds = (outer: string[], inner: string[]): boolean =>
        outer.length < inner.length &&
        outer.every((piece, i) => piece === inner[i]);
      const [from, to] = [pieces(folder), pieces(target)];
      expect(insideFolder(rules, folder)(target)).toBe(holds(from, to));
      expect(insideFolder(rules, target)(folder)).toBe(holds(to, from));
    }),
  );
});
