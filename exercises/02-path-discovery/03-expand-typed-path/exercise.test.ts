import fc from "fast-check";
import { expect, test } from "vitest";
import { expandPath } from "./exercise.ts";

const expand = (typed: string): string =>
  expandPath(typed, "/srv/shop", "/home/you");

test("a relative path starts from cwd", () => {
  expect(expand("logs/today.txt")).toBe("/srv/shop/logs/today.txt");
});

test("an empty path is cwd itself", () => {
  expect(expand("")).toBe("/srv/shop");
});

test("an absolute path ignores cwd (join or resolve?)", () => {
  expect(expand("/etc/hosts")).toBe("/etc/hosts");
});

test("~/reports is under home (is what follows the ~ absolute?)", () => {
  expect(expand("~/reports")).toBe("/home/you/reports");
});

test("~ alone is home", () => {
  expect(expand("~")).toBe("/home/you");
  expect(expand("~/")).toBe("/home/you");
});

test("any other ~ is an ordinary character", () => {
  expect(expand("~draft.txt")).toBe("/srv/shop/~draft.txt");
  expect(expand("old~/notes.txt~")).toBe("/srv/shop/old~/notes.txt~");
  expect(expand("~/a/~/b~")).toBe("/home/you/a/~/b~");
  expect(expand("~.txt")).toBe("/srv/shop/~.txt");
  expect(expand("~~/a")).toBe("/srv/shop/~~/a");
});

test("./~ is a folder called ~ (look for the ~ before you tidy)", () => {
  expect(expand("./~")).toBe("/srv/shop/~");
  expect(expand("a/../~/b")).toBe("/srv/shop/~/b");
});

test("white space and backslashes are ordinary characters too", () => {
  expect(expand(" ~/a ")).toBe("/srv/shop/ ~/a ");
  expect(expand("~\\a")).toBe("/srv/shop/~\\a");
  expect(expand("~\n~/a")).toBe("/srv/shop/~\n~/a");
});

test("tidies the result, wherever it starts from", () => {
  expect(expand("../logs/")).toBe("/srv/logs");
  expect(expand("/etc/./ssh/")).toBe("/etc/ssh");
  expect(expand("~/.ssh/../foo/")).toBe("/home/you/foo");
});

test("a doubled slash after the ~ still means home", () => {
  expect(expand("~//reports")).toBe("/home/you/reports");
});

test(".. can climb out of home, as far as the root", () => {
  expect(expand("~/../me")).toBe("/home/me");
  expect(expand("~/../../..")).toBe("/");
});

test("tidies cwd and home as well", () => {
  expect(expandPath("", "/srv/shop/", "/home/you")).toBe("/srv/shop");
  expect(expandPath("~", "/srv/shop", "/home/you/")).toBe("/home/you");
});

test("uses home exactly as it is (what does $$ mean to replace?)", () => {
  expect(expandPath("~/a", "/srv", "/home/ca$$h")).toBe("/home/ca$$h/a");
});

test("follows any path from the cwd and home that it is given", () => {
  const starts = fc.constantFrom("./", "/", "~/", "");
  const steps = fc.constantFrom("a", "..", ".", "", "~", "~a", "...", "É %20");
  const folders = fc.constantFrom("/tmp", "/", "/a/b/", "/a//../b", "/~/$&");
  const paths = fc
    .tuple(starts, fc.array(steps, { maxLength: 4 }))
    .map(([start, rest]) => start + rest.join("/"));
  fc.assert(
    fc.property(paths, folders, folders, (typed, cwd, home) => {
      const [first, ...rest] = typed.split("/");
      let whole = typed.startsWith("/") ? typed : `${cwd}/${typed}`;
      if (first === "~") whole = [home, ...rest].join("/");
      const pieces: string[] = [];
      for (const piece of whole.split("/")) {
        if (piece === "..") pieces.pop();
        else if (piece !== "" && piece !== ".") pieces.push(piece);
      }
      expect(expandPath(typed, cwd, home)).toBe(`/${pieces.join("/")}`);
    }),
  );
});
